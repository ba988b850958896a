using System.Globalization;
using System.Text.RegularExpressions;
using Fluid;
using Fluid.Ast;

namespace CharConsole.Config;

/// <summary>Parses a file's templates and expressions, and checks every name and filter in them.</summary>
internal sealed partial class Liquid(ValueStore values, Faults faults)
{
    private const string Open = "{{ ";

    private static readonly Lazy<FluidParser> Parser = new(CreateParser);
    private static readonly Lazy<TemplateOptions> Options = new(CreateOptions);

    /// <summary>How many `each` it is within: from one, `item` is in scope, and from two, `parent`.</summary>
    public int Depth { get; set; }

    /// <summary>Gets each template that is parsed, while it is set.</summary>
    public List<Template>? Collector { get; set; }

    /// <summary>The names in [values], of which those that are not yet known are still to be bound.</summary>
    public ICollection<string> Unbound { get; set; } = [];

    /// <summary>Text, and the part of it that is always there.</summary>
    public (Func<Scope, string> Read, string Fixed) Text(Node? node)
    {
        var text = faults.Text(node) ?? "";
        if (!IsTemplate(text))
        {
            return (_ => text, text);
        }

        return Parse(node!, text, 0) is { } template ? (template.Render, template.Fixed) : (_ => "", "");
    }

    /// <summary>An expression such as `fan | divided_by: 50`, which may also be written as a template, a number or a boolean.</summary>
    public Template? Expression(Node? node) => node?.Value switch
    {
        string text => IsTemplate(text) ? Parse(node, text, 0) : Parse(node, $"{Open}{text} }}}}", Open.Length),
        bool flag => Parse(node, flag ? "{{ true }}" : "{{ false }}", 0),
        long or double => Parse(node, faults.Number(node)?.ToString(CultureInfo.InvariantCulture) ?? "", 0),
        _ => faults.Expected<Template>(node, "an expression in quotes"),
    };

    /// <summary>Makes the condition for one page; null if there is none.</summary>
    public Func<Scope, Func<bool>?> Condition(Node? node) =>
        Expression(node) is { } condition ? scope => () => condition.Evaluate(scope).ToBooleanValue() : _ => null;

    public static bool IsTemplate(string text) =>
        text.Contains("{{", StringComparison.Ordinal) || text.Contains("{%", StringComparison.Ordinal);

    private static FluidParser CreateParser()
    {
        var parser = new FluidParser(new() { AllowParentheses = true });
        Array.ForEach(["include", "render", "tablerow"], tag => parser.RegisteredTags.Remove(tag));
        Array.ForEach(Comparison.Signs, sign => parser.RegisteredOperators[sign] = (left, right) => new Comparison(left, sign, right));
        return parser;
    }

    private static TemplateOptions CreateOptions()
    {
        var options = new TemplateOptions
        {
            MaxSteps = Limits.TemplateSteps,
            ModelNamesComparer = StringComparer.Ordinal,
            Captured = (_, value, _) => Filters.Bounded(value),
        };
        Filters.AddTo(options.Filters);
        return options;
    }

    private static Position Find(Node node, string word) =>
        node.Value is string text
            && Word().Matches(text).FirstOrDefault(match => match.Value == word && match.Index > text.IndexOf('{')) is { } found
            ? node.Within(found.Index)
            : node.At;

    [GeneratedRegex(@"[\w-]+")]
    private static partial Regex Word();

    [GeneratedRegex(@"^(.*?) at \((\d+):(\d+)\)", RegexOptions.Singleline)]
    private static partial Regex ParseError();

    private Template? Parse(Node node, string source, int added)
    {
        try
        {
            if (!Parser.Value.TryParse(source, out var parsed, out var error))
            {
                ReportSyntax(node, source, added, error);
                return null;
            }

            var inspector = new Inspector();
            List<Statement> statements = [.. ((IStatementList)parsed).Statements.Select(inspector.Visit)];
            Check(node, inspector);
            var names = inspector.Uses.Select(use => use.Name).Except(inspector.Locals);
            var template = new Template(statements, Options.Value, faults.Where(node.At)) { Names = [.. names] };
            Collector?.Add(template);
            return template;
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            return faults.Refuse<Template>(node, $"not valid Liquid: {error.Message}");
        }
    }

    private void ReportSyntax(Node node, string source, int added, string? error)
    {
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

    private void Check(Node node, Inspector found)
    {
        foreach (var filter in found.Filters.Distinct().Where(filter => !Options.Value.Filters.TryGetValue(filter, out _)))
        {
            Unknown(node, filter, "a filter", Options.Value.Filters.Select(pair => pair.Key));
        }

        found.Locals.UnionWith(new[] { Scope.ItemName, Scope.ParentName }.Take(Depth));
        foreach (var (name, field) in found.Uses.Distinct().Where(use => !found.Locals.Contains(use.Name)))
        {
            switch (values.Find(name))
            {
                case null when name == Scope.ItemName:
                    faults.Add(Find(node, name), "item exists only on a screen or a menu item that has each");
                    break;
                case null when name == Scope.ParentName:
                    faults.Add(Find(node, name), "parent exists only in an each within another");
                    break;
                case null when Unbound.Contains(name):
                    faults.Add(Find(node, name), $"{name} must be defined above the computed value that uses it");
                    break;
                case null:
                    Unknown(node, name, "a known value", values.Names.Concat(found.Locals));
                    break;
                case BuiltIn { Fields: { } fields } builtIn when field is not (null or "") && !fields.Contains(field):
                    var indexing = builtIn.IsIndexed ? $" (one of that name is {name}['{field}'])" : "";
                    Unknown(node, field, $"a field of {name}{indexing}", fields);
                    break;
                case Source source when field is not (null or "size" or "first" or "last"):
                    source.NeedsFields = true;
                    break;
            }
        }

        if (found.HasHugeRange)
        {
            faults.Add(node.At, Template.TooManySteps);
        }
    }

    private void Unknown(Node node, string word, string kind, IEnumerable<string> known) =>
        faults.Add(
            faults.AreLegion ? node.At : Find(node, word),
            $"{word} is not {kind}; {(faults.AreLegion ? "check it" : Spelling.Hint(word, known))}");
}
