using System.Text.Json;
using Fluid.Values;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace CharConsole.Config;

/// <summary>
/// The saved settings, including any that the panel's file no longer names. Only a real change is written, changes made during
/// a write share the next, and a long run of them is slowed to spare an SD card.
/// </summary>
internal sealed class SettingsFile
{
    private const int Version = 1;
    private const int Burst = 30;

    private static readonly TimeSpan Spacing = TimeSpan.FromSeconds(1);

    private readonly StoredFile _file;
    private readonly BackgroundSaver _saver;
    private readonly TimeProvider _time;
    private readonly long _start;
    private readonly Dictionary<string, FluidValue> _values = [];
    private bool _queued;
    private TimeSpan _paidUntil;

    public SettingsFile(string path, TimeProvider time, ILogger log)
    {
        _file = new(path, Version, log);
        _time = time;
        _start = time.GetTimestamp();
        Loaded = DedicatedThread.Run(Load);
        _saver = new(_file, Loaded, time);
    }

    /// <summary>Ends when the file has been read. Until then it has only what was put.</summary>
    public Task Loaded { get; }

    /// <summary>Ends when all that was put so far has been written, or has failed to be.</summary>
    public Task Written { get; private set; } = Task.CompletedTask;

    public string? Fault => Loaded.IsCompleted ? _file.Fault : "the disk has not answered yet";

    public static string PathOf(string directory, string panel) => Path.Combine(directory, $"{panel.Replace('/', '-')}.settings.json");

    /// <summary>What is saved, without touching the file whatever state it is in.</summary>
    public static Dictionary<string, FluidValue> Peek(string path)
    {
        try
        {
            return new StoredFile(path, Version, NullLogger.Instance).Read(Parse);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or InvalidDataException or NotSupportedException)
        {
            return [];
        }
    }

    public FluidValue? Get(string name)
    {
        lock (_values)
        {
            return _values.GetValueOrDefault(name);
        }
    }

    /// <summary>Null removes it.</summary>
    public void Put(string name, FluidValue? value)
    {
        lock (_values)
        {
            if (Fault is null && _values.TryGetValue(name, out var old) && old.Type == value?.Type && old.Equals(value))
            {
                return;
            }

            if (value is null)
            {
                _values.Remove(name);
            }
            else
            {
                _values[name] = value;
            }

            if (!_queued)
            {
                var before = Written;
                _queued = true;
                Written = Task.Run(() => WriteAfter(before));
            }
        }
    }

    /// <summary>Ends when all is written, after one more try at what has failed.</summary>
    public async Task Close()
    {
        await Written.ConfigureAwait(false);
        await _saver.Close().ConfigureAwait(false);
    }

    private static Dictionary<string, FluidValue> Parse(JsonElement root) =>
        root.GetProperty("settings").EnumerateObject().ToDictionary(setting => setting.Name, setting => setting.Value.ValueKind switch
        {
            JsonValueKind.String => new StringValue(setting.Value.GetString()),
            JsonValueKind.Number => NumberValue.Create(setting.Value.GetDecimal()),
            _ => (FluidValue)BooleanValue.Create(setting.Value.GetBoolean()),
        });

    private void Load()
    {
        var saved = _file.Load(Parse) ?? [];
        lock (_values)
        {
            foreach (var (name, value) in saved)
            {
                _values.TryAdd(name, value);
            }
        }
    }

    private async Task WriteAfter(Task before)
    {
        await Loaded;
        await before;
        var now = _time.GetElapsedTime(_start);
        _paidUntil = (_paidUntil > now ? _paidUntil : now) + Spacing;
        if (_paidUntil - now - Burst * Spacing is { Ticks: > 0 } debt)
        {
            await Task.Delay(debt, _time);
        }

        List<KeyValuePair<string, FluidValue>> values;
        lock (_values)
        {
            _queued = false;
            values = [.. _values];
        }

        await _saver.Save(json =>
        {
            json.WriteStartObject("settings");
            foreach (var (name, value) in values)
            {
                json.WritePropertyName(name);
                Data.Write(json, value is Numeral ? Data.Number(value.ToNumberValue()) : value);
            }

            json.WriteEndObject();
        });
    }
}
