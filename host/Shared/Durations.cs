using System.Globalization;
using System.Text.RegularExpressions;

namespace CharConsole.Shared;

/// <summary>Times such as "300ms", "5 s" and "1h30m".</summary>
internal static partial class Durations
{
    public const string Advice = "give a number and a unit, such as \"300ms\", \"5s\", \"10m\" or \"1h\"";

    // The longest that a timer takes.
    public static readonly TimeSpan Max = TimeSpan.FromDays(49);

    public static TimeSpan? Parse(string text)
    {
        var match = Parts().Match(text.ToLowerInvariant());
        var microseconds = match.Groups["number"].Captures.Zip(match.Groups["unit"].Captures)
            .Sum(part => double.Parse(part.First.ValueSpan, CultureInfo.InvariantCulture) * Microseconds(part.Second.Value));
        return match.Success && !double.IsNaN(microseconds)
            ? TimeSpan.FromTicks((long)Math.Round(Math.Min(microseconds, 1e17) * 10))
            : null;
    }

    /// <summary>The message for a text that is not a time, or is one past <see cref="Max"/>.</summary>
    public static string Refusal(string text) => $"{text} is not a time of up to {Format(Max)}; {Advice}";

    public static string Format(TimeSpan time) => FormattableString.Invariant(
        time.TotalDays >= 1 ? $"{time.TotalDays:0.##}d"
        : time.TotalSeconds >= 1 ? $"{time.TotalSeconds:0.##}s"
        : time.TotalMilliseconds >= 1 ? $"{time.TotalMilliseconds:0.##}ms"
        : (FormattableString)$"{time.TotalMicroseconds:0}us");

    private static double Microseconds(string unit) => unit switch
    {
        "us" or "µs" or "μs" => 1,
        "ms" or "msec" => 1e3,
        "s" or "sec" or "secs" or "second" or "seconds" => 1e6,
        "m" or "min" or "mins" or "minute" or "minutes" => 60e6,
        "h" or "hr" or "hour" or "hours" => 3600e6,
        "d" or "day" or "days" => 86400e6,
        _ => double.NaN,
    };

    [GeneratedRegex(@"^\s*(?>(?<number>[0-9]{1,12}(\.[0-9]{1,9})?|\.[0-9]{1,9})\s*(?<unit>\p{L}+)\s*){1,6}$")]
    private static partial Regex Parts();
}
