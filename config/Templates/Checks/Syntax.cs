using System.Text.RegularExpressions;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Templates;

/// <summary>Says where a template cannot be parsed, and why.</summary>
internal static partial class Syntax
{
    /// <param name="faults">Gets the fault.</param>
    /// <param name="node">The text in the file.</param>
    /// <param name="source">What was parsed.</param>
    /// <param name="added">The characters put before the text, if it is an expression.</param>
    /// <param name="error">Fluid's message.</param>
    public static void Report(Diagnostics faults, Node node, string source, int added, string? error)
    {
        if (!faults.IsOverLimit && SyntaxHints.Find(source) is var (place, advice))
        {
            faults.Add(node.Within(place - added), advice);
            return;
        }

        var cause = error?.Split('\n')[0] ?? "it cannot be parsed";
        var at = node.At;
        if (ParseError().Match(error ?? "") is { Success: true } match)
        {
            var line = int.Parse(match.Groups[2].ValueSpan, null);
            var column = int.Parse(match.Groups[3].ValueSpan, null);
            var offset = source.Split('\n').Take(line - 1).Sum(text => text.Length + 1) + column - 1;
            cause = match.Groups[1].Value;
            at = node.Within(offset - added);
        }

        faults.Add(at, added == 0
            ? $"not a valid Liquid template: {cause}"
            : $"{node.Key} is not a valid Liquid expression, such as \"cpu.percent\" or \"fan > 900 and door == 'open'\"");
    }

    /// <summary>Where a word stands in a template's code; the template's own place if it is not there.</summary>
    public static Position Find(Node node, string word) =>
        node.Value is string text
        && Word().Matches(text).FirstOrDefault(match => match.Value == word && match.Index > text.IndexOf('{')) is { } found
            ? node.Within(found.Index)
            : node.At;

    [GeneratedRegex(@"[\w-]+")]
    private static partial Regex Word();

    [GeneratedRegex(@"^(.*?) at \((\d+):(\d+)\)", RegexOptions.Singleline)]
    private static partial Regex ParseError();
}
