using System.Globalization;

namespace CharConsole.Cli.Import;

/// <summary>One line of a section. Its value is read only when asked for, so that a mistake in an unused one does no harm.</summary>
/// <param name="Line">Counted from 1.</param>
/// <param name="Key">As it is spelt in the file.</param>
/// <param name="Written">All that follows the equals sign, or null if there is none.</param>
internal sealed record IniEntry(int Line, string Key, string? Written)
{
    private const int MaxShownLength = 60;

    /// <summary>Null if it cannot be read.</summary>
    public string? Value => Written is null ? null : IniValue.Unquote(Written);

    public string Text => Value ?? throw Error("put text that has spaces in double quotes, and close each quote");

    public bool? AsFlag => Text.ToLowerInvariant() switch
    {
        "yes" or "y" or "on" or "true" or "1" => true,
        "no" or "n" or "off" or "false" or "0" => false,
        _ => null,
    };

    public bool Flag => AsFlag ?? throw Error("give yes or no");

    public bool Is(string word) => word.Equals(Value, StringComparison.OrdinalIgnoreCase);

    public int Number(int min, int max) => IniValue.Number(Text) is { } number && number >= min && number <= max
        ? number
        : throw Error($"give a whole number from {min} to {max}");

    public TimeSpan Seconds(TimeSpan max) =>
        decimal.TryParse(Text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var seconds)
        && seconds <= (decimal)max.TotalSeconds
            ? TimeSpan.FromMilliseconds((long)(seconds * TimeSpan.MillisecondsPerSecond))
            : TimeSpan.FromSeconds(Number(0, (int)max.TotalSeconds));

    public ImportException Error(string why) => new(Line, $"{this}: {why}");

    public override string ToString()
    {
        var shown = Written is null ? Key : $"{Key}={Value ?? Written.Trim()}";
        return shown.Length > MaxShownLength ? $"{string.Concat(shown.EnumerateRunes().Take(MaxShownLength))}…" : shown;
    }
}
