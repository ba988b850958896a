using System.Text.Json;
using CharConsole.Widgets.PowerSaving;
using Microsoft.Extensions.Logging;

namespace CharConsole.Service.Storage;

/// <summary>An OLED's wear on disk: milliseconds lit for each dot, in the order of <see cref="Wear.Ticks"/>.</summary>
internal sealed class WearFile(string path, DisplayModel model, ILogger log)
{
    public const string Suffix = ".wear.json";

    private const int Version = 1;

    // A thousand years, which leaves sums far from overflowing.
    private const long MaxMilliseconds = 1000 * 365 * TimeSpan.MillisecondsPerDay;

    private readonly StoredFile _file = new(path, Version, log);

    /// <summary>A reload may change it.</summary>
    public int RatedHours { get; set; } = model.RatedHours;

    /// <summary>The size is in the name, so that trying another display loses nothing.</summary>
    public static string PathOf(string stateDirectory, string panelName, DisplayModel model) =>
        Path.Combine(stateDirectory, $"{panelName.Replace('/', '-')}.{model.Columns}x{model.Rows}{Suffix}");

    /// <summary>Reads one without changing it. Its rated hours are 0 if they are not known.</summary>
    public static (Wear Wear, int RatedHours) Read(string path, ILogger log) =>
        new StoredFile(path, Version, log).Read(root => (Parse(root), Math.Max(0, root.GetProperty("rated_hours").GetInt32())));

    public Wear? Load() => _file.Load(root => Parse(root) is var wear && (wear.Columns, wear.Rows) == (model.Columns, model.Rows)
        ? wear
        : throw new FormatException("it is for another size"));

    public BackgroundSaver CreateSaver(Task loading, TimeProvider time) => new(_file, loading, time);

    public void Write(Utf8JsonWriter json, ReadOnlySpan<long> ticks)
    {
        json.WriteNumber("columns", model.Columns);
        json.WriteNumber("rows", model.Rows);
        json.WriteNumber("rated_hours", RatedHours);
        json.WriteStartArray("milliseconds");
        foreach (var time in ticks)
        {
            json.WriteNumberValue(time / TimeSpan.TicksPerMillisecond);
        }

        json.WriteEndArray();
    }

    private static Wear Parse(JsonElement root)
    {
        var (columns, rows) = (root.GetProperty("columns").GetInt32(), root.GetProperty("rows").GetInt32());
        var dots = root.GetProperty("milliseconds");
        if (columns < 1 || rows < 1 || dots.GetArrayLength() != (decimal)columns * rows * Dots.Count)
        {
            throw new FormatException("its size and its dots do not agree");
        }

        var wear = new Wear(columns, rows);
        foreach (var (index, dot) in dots.EnumerateArray().Index())
        {
            wear.Ticks[index] = dot.GetInt64() is >= 0 and <= MaxMilliseconds and var time
                ? time * TimeSpan.TicksPerMillisecond
                : throw new FormatException("a dot's time is out of range");
        }

        return wear;
    }
}
