using System.Text.RegularExpressions;

namespace CharConsole.Config.Commands;

/// <summary>How a command's failure is worded: its last line of standard error, and then its status.</summary>
internal static partial class CommandFailure
{
    private const int CannotExecute = 126;

    /// <summary>The line is still whole, so that secrets can be found in it.</summary>
    public static PanelException Create(string lastLine, int status)
    {
        var cause = status >= CannotExecute ? lastLine.Replace("setsid: ", "") : lastLine;
        return new(cause.Length > 0 ? $"{cause} (exit {status})" : $"exit status {status}") { Brief = $"{cause} ({status})".TrimStart() };
    }

    /// <summary>Cuts the line in such a message, or its brief, to 200 characters. Call it after hiding secrets.</summary>
    public static string Shorten(string message) => LongLine().Replace(message, "${kept}${status}");

    // The cut never falls within a surrogate pair.
    [GeneratedRegex(@"^(?<kept>.{199}[^\uD800-\uDBFF]?).*(?<status> \((exit )?\d+\))$", RegexOptions.ExplicitCapture)]
    private static partial Regex LongLine();
}
