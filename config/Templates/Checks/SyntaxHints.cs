using System.Text.RegularExpressions;

namespace CharConsole.Config.Templates;

/// <summary>What people bring to Liquid from other languages, and what to write in its place.</summary>
internal static partial class SyntaxHints
{
    private static readonly (string Pattern, Func<Match, string> Advice)[] Known =
    [
        ("[‘’“”„]", found => $"{found} is a curly quote; use a straight one, '"),
        (@"\b(elif|else\s+if|elseif)\b", found => $"Liquid has no {found}; write elsif"),
        ("&&", _ => "Liquid has no &&; write and"),
        (@"\|\|", _ => "Liquid has no ||; write or, or for a stand-in, | default: '--'"),
        (@"!(?!=)\s*([\w.]*)|\bnot\b\s*([\w.]*)", Negation),
        (@"[=!]==", found => $"Liquid has no {found}; write {found.Value[..2]}"),
        (@"=>|=<", found => $"Liquid has no {found}; write {found.Value[1]}="),
        (@"(?<![=!<>]|\bassign\s+[\w-]+\s*)=(?!=)", _ => "one = does not compare in Liquid; write =="),
        (@"\|\s*(\w+)\s*\(([^()]*)\)", found => $"a filter's argument follows a colon; write {Call(found)}"),
        (@"\b(round|abs|floor|ceil)\(([\w.]*)", found => $"Liquid has no functions; write x | {found.Groups[1]}, or x | round: 1"),
        (@"([\w.]+)(?:\s*([*/+])\s*|\s+([-%])\s+)([\w.]+)", Arithmetic),
        (@"^\s*\.\w", _ => "to pass braces on, as to Docker, put them between {% raw %} and {% endraw %}"),
    ];

    /// <summary>For a template that could not be parsed. Null if it has none of them.</summary>
    public static (int Offset, string Advice)? Find(string source)
    {
        var pieces = Code().Matches(source).Select(tag => tag.Groups[1]).ToList();
        foreach (var (pattern, advice) in Known)
        {
            foreach (var piece in pieces)
            {
                if (Regex.Match(Quoted().Replace(piece.Value, text => new('_', text.Length)), pattern) is { Success: true } found)
                {
                    return (piece.Index + found.Index, advice(found));
                }
            }
        }

        return null;
    }

    private static string Negation(Match found)
    {
        var name = found.Groups[1].Value + found.Groups[2].Value is { Length: > 0 } named ? named : "x";
        return $"Liquid has no {(found.Value[0] == '!' ? "!" : "not")}; write {name} == false, {name} == nil, or {{% unless {name} %}}";
    }

    private static string Call(Match found) =>
        $"{found.Groups[1]}{(found.Groups[2].Value.Trim() is { Length: > 0 } argument ? $": {argument}" : "")}";

    private static string Arithmetic(Match found)
    {
        var sign = found.Groups[2].Value + found.Groups[3].Value;
        var filter = sign switch { "*" => "times", "/" => "divided_by", "+" => "plus", "-" => "minus", _ => "modulo" };
        return $"Liquid has no {sign}; write {found.Groups[1]} | {filter}: {found.Groups[4]}, in brackets if it is compared";
    }

    // Tags are short; the limit keeps a file of unclosed braces from taking long.
    [GeneratedRegex(@"\{[{%]-?(.{0,500}?)-?[}%]\}", RegexOptions.Singleline)]
    private static partial Regex Code();

    [GeneratedRegex("'[^']*'|\"[^\"]*\"")]
    private static partial Regex Quoted();
}
