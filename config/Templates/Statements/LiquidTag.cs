using System.Text.RegularExpressions;
using CharConsole.Config.Values;

namespace CharConsole.Config.Templates;

/// <summary>Writes each line of a `liquid` tag as a tag of its own, since Fluid loses those after a comment and refuses blocks.</summary>
internal static partial class LiquidTag
{
    public static string Expand(string source) => !source.Contains("liquid", StringComparison.Ordinal)
        ? source
        : Tag().Replace(source, tag => tag.Groups["lines"].Success ? Tags(tag) : tag.Value);

    // The empty comments at each end carry its trimming of white space.
    private static string Tags(Match tag)
    {
        var lines = tag.Groups["lines"].Value.Split('\n', Data.Trimmed).Select(line => Nested().Replace(line, ""));
        var tags = lines.Where(line => line is not ([] or ['#', ..])).Select(line => $"{{% {Comment().Replace(line, "comment")} %}}");
        return $"{{%{tag.Groups["before"]} # %}}{string.Concat(tags)}{{% # {tag.Groups["after"]}%}}";
    }

    [GeneratedRegex(
        @"\{%-?\s*raw\s*-?%\}.*?(?:\{%-?\s*endraw|\z)|\{%(?<before>-?)\s*liquid\b(?:(?<lines>.*?)(?<after>-?)%\}|.*)",
        RegexOptions.Singleline)]
    private static partial Regex Tag();

    [GeneratedRegex(@"^(?:liquid\b\s*)+")]
    private static partial Regex Nested();

    [GeneratedRegex(@"^comment\b.*")]
    private static partial Regex Comment();
}
