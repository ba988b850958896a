using CharConsole.Config.Templates;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Time.Testing;

namespace CharConsole.Tests;

/// <summary>Valid templates that feed large texts and lists to every filter, in loops.</summary>
internal static class GreedyTemplates
{
    private const string Start =
        "{% assign s = 'a b,' | pad_left: 30000, ',' %}{% assign t = s | replace: ',', 'é <' %}{% assign l = (1..5000) %}"
        + "{% assign w = s | split: ',' | slice: 0, 2000 %}";

    private static readonly string[] Names = ["s", "t", "l", "w"];
    private static readonly string[] Arguments = [.. Names, "','", "''", "' '", "'size'", "1", "-1", "999999999", "'%99999d'", "now"];
    private static readonly string[] Plain =
    [
        "sort", "sort_natural", "uniq", "compact", "reverse", "sum", "join", "json", "lines", "words", "size", "first", "upcase",
        "capitalize", "escape", "escape_once", "url_encode", "url_decode", "base64_encode", "strip", "strip_html", "strip_newlines",
        "newline_to_br", "handleize", "md5", "sha256", "abs", "bytes",
    ];

    private static readonly string[] Unary =
    [
        "append", "prepend", "join", "split", "concat", "map", "where", "reject", "has", "find", "sort", "uniq", "remove", "remove_last",
        "pad_left", "date", "format_date", "truncate", "truncatewords", "times", "round", "fixed", "thousands", "default", "slice",
    ];

    private static readonly string[] Binary = ["replace", "replace_first", "replace_last", "where", "truncate", "slice", "thousands"];
    private static readonly string[] Signs = ["==", "<", "contains"];

    /// <summary>The scope of a running panel that has only the built-in values.</summary>
    public static Scope EmptyScope()
    {
        var options = new PanelOptions();
        var time = new FakeTimeProvider();
        var instance = new PanelInstance(options, new(time), new());
        _ = new TestPanel(_ => options, time, NullLogger.Instance);
        return instance.Scope;
    }

    public static string Next(Random random)
    {
        return Start + Block(depth: 0);

        string Pick(string[] words) => words[random.Next(words.Length)];

        string Some(int most, Func<string> make) => string.Concat(Enumerable.Range(0, random.Next(1, most + 1)).Select(_ => make()));

        string Block(int depth) => Some(3, () => random.Next(depth < 2 ? 7 : 4) switch
        {
            0 => $"{{{{ {Chain()} | size }}}}",
            1 or 2 => $"{{% assign {Pick(Names)} = {Chain()} %}}",
            3 => $"{{% if {Pick(Names)} {Pick(Signs)} {Pick(Arguments)} %}}{{% endif %}}",
            4 => $"{{% capture {Pick(Names)} %}}{{{{ {Pick(Names)} }}}}{Block(depth + 1)}{{% endcapture %}}",
            _ => $"{{% for i in {Pick([.. Names, "(1..20)", "(1..3000)"])} %}}{Block(depth + 1)}{{% endfor %}}",
        });

        string Chain() => Pick([.. Names, "now", "1234567"]) + Some(2, () => random.Next(5) switch
        {
            0 or 1 => $" | {Pick(Plain)}",
            2 or 3 => $" | {Pick(Unary)}: {Pick(Arguments)}",
            _ => $" | {Pick(Binary)}: {Pick(Arguments)}, {Pick(Arguments)}",
        });
    }
}
