using System.Text.RegularExpressions;

namespace CharConsole.Shared;

/// <summary>The colours, titles and cursor movements that programs print for a terminal.</summary>
internal static partial class Escapes
{
    public static string Drop(string text) => text.AsSpan().ContainsAny('\e', '\u009B') ? Sequence().Replace(text, "") : text;

    // ECMA-48's control sequences, its strings (which a line's end also ends here), and the other escapes. One that is cut short goes too.
    [GeneratedRegex(@"(?:\e\[|\x9B)[0-?]*[ -/]*[@-~]?|\e[\]PX^_][^\a\e\n]*(?:\a|\e\\)?|\e[ -/]*[0-~]?")]
    private static partial Regex Sequence();
}
