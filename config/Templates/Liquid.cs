using System.Text.RegularExpressions;
using CharConsole.Config.Common;
using CharConsole.Config.Toml;
using Fluid;
using Fluid.Ast;

namespace CharConsole.Config.Templates;

/// <summary>Parses a file's templates and expressions, and checks every name and filter in them.</summary>
internal sealed partial class Liquid(SymbolTable symbols, Diagnostics faults)
{
    private const string Open = "{{ ";

    private static readonly string[] ItemNames = [Scope.ItemName, Scope.ParentName];
    private static readonly Lazy<FluidParser> Parser = new(CreateParser);
    private static readonly Lazy<TemplateOptions> Options = new(CreateOptions);

    /// <summary>The items of the `each` that it is within, the innermost first: `item`, and then `parent`.</summary>
    public InferredType[] Items { get; private init; } = [];

    public SymbolTable Symbols => symbols;

    public Diagnostics Faults => faults;

    private List<Template>[] Collectors { get; init; } = [];

    /// <summary>A parser for the templates within an `each` that has these items.</summary>
    public Liquid Within(InferredType[] items) => new(symbols, faults) { Items = items, Collectors = Collectors };

    /// <summary>A parser that also adds each template that it parses to a list.</summary>
    public Liquid CollectingInto(List<Template> templates) =>
        new(symbols, faults) { Items = Items, Collectors = [.. Collectors, templates] };

    /// <summary>Text, and the part of it that is always there.</summary>
    public (Func<Scope, string> Read, string LiteralText) Text(Node? node)
    {
        var text = faults.Text(node) ?? "";
        if (!IsTemplate(text))
        {
            return (_ => text, text);
        }

        return Parse(node!, text, 0, prints: true) is { } template ? (template.Render, template.LiteralText) : (_ => "", "");
    }

    /// <summary>An expression such as `fan | divided_by: 50`, which may also be written as a template, a number or a boolean.</summary>
    public Template? Expression(Node? node) => node?.Value switch
    {
        string text => IsTemplate(text) ? Parse(node, text, 0) : Parse(node, $"{Open}{text} }}}}", Open.Length),
        bool flag => Parse(node, flag ? "{{ true }}" : "{{ false }}", 0),
        long or double => Parse(node, faults.LiquidNumber(node).ToStringValue(), 0),
        _ => faults.Expected<Template>(node, "an expression in quotes"),
    };

    /// <summary>Makes the condition for one page; null if there is none.</summary>
    public Func<Scope, Func<bool>?> Condition(Node? node)
    {
        if (Expression(node) is not { } condition)
        {
            return _ => null;
        }

        if (node!.Value is string text && condition.InferredType.LiteralText is not ("" or "false"))
        {
            var fault = IsTemplate(text) && condition.LiteralText.Trim() != ""
                ? $"this is text, and so is always true; write it without braces: {Unbraced(node)}"
                : $"{text} is text, and so is always true; write its value without braces";
            faults.Add(node.At, fault, fatal: false);
        }

        return scope => () => condition.Evaluate(scope).ToBooleanValue();
    }

    /// <summary>An expression that must give a number, as a gauge's does.</summary>
    public Template? NumberExpression(Node? node)
    {
        var figure = Expression(node);
        var fault = figure switch
        {
            { InferredType.FormattedBy: { } filter } => $"{filter} makes text, and {node!.Key} needs a number; leave the filter out",
            { InferredType.IsContainer: true } => $"{node!.Key} needs a number, and this is an object or a list; take a field of it",
            { InferredType.LiteralText: var literal } when !InferredType.MayBeNumber(literal) =>
                $"this is text, and {node!.Key} needs a number; write an expression, with no braces and no unit",
            _ => null,
        };
        if (fault is not null)
        {
            faults.Add(node!.At, fault, fatal: false);
        }

        return figure;
    }

    /// <summary>The first known value that a text has between braces, for a text that is no template.</summary>
    public string? NameInBraces(Node? node) => Braced().Matches(node?.Value as string ?? "").Select(found => found.Groups[1].Value)
        .FirstOrDefault(name => symbols.Find(name) is not null || ItemNames.Take(Items.Length).Contains(name));

    public static bool IsTemplate(string text) =>
        text.Contains("{{", StringComparison.Ordinal) || text.Contains("{%", StringComparison.Ordinal);

    private static FluidParser CreateParser()
    {
        var parser = new FluidParser(new() { AllowParentheses = true });
        Array.ForEach(["include", "render", "tablerow"], tag => parser.RegisteredTags.Remove(tag));
        Array.ForEach(Comparison.Operators, sign => parser.RegisteredOperators[sign] = (left, right) => new Comparison(left, sign, right));
        return parser;
    }

    private static TemplateOptions CreateOptions()
    {
        var options = new TemplateOptions
        {
            MaxSteps = Limits.TemplateSteps,
            ModelNamesComparer = StringComparer.Ordinal,
        };
        Filters.AddTo(options.Filters);
        return options;
    }

    private static string Unbraced(Node node) =>
        Braces().Replace($"{node.Value}", found => found.Groups[1].Value is var inside && inside.Contains('|') ? $"({inside})" : inside);

    [GeneratedRegex(@"\{\{-?\s*([\w-]+)")]
    private static partial Regex Braced();

    [GeneratedRegex(@"\{\{-?\s*([^{}]*?)\s*-?\}\}")]
    private static partial Regex Braces();

    private Template? Parse(Node node, string source, int added, bool prints = false)
    {
        try
        {
            if (!Parser.Value.TryParse(LiquidTag.Expand(source), out var parsed, out var error))
            {
                Syntax.Report(faults, node, source, added, error);
                return null;
            }

            var inspector = new TemplateInspector();
            var written = ((IStatementList)parsed).Statements;
            List<Statement> statements = [.. written.Select(inspector.Visit)];
            inspector.Locals.UnionWith(ItemNames.Take(Items.Length));
            var areNamesKnown = new NameCheck(symbols, Options.Value.Filters, faults).Check(node, inspector);
            var type = areNamesKnown ? Lint(node, written, prints) : InferredType.Unknown;
            var used = inspector.Uses.Select(use => use.Name).ToList();
            var template = new Template(statements, Options.Value, faults.Where(node.At))
            {
                Names = [.. used.Except(inspector.Locals)],
                Exposes = [.. used.SelectMany(Exposed).Distinct()],
                Prints = [.. inspector.Printed.SelectMany(Exposed).Distinct()],
                ItemFields = [.. inspector.Uses.Where(use => ItemNames.Take(Items.Length).Contains(use.Name)).Distinct()],
                InferredType = type,
            };
            Array.ForEach(Collectors, collector => collector.Add(template));
            return template;
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            return faults.Refuse<Template>(node, $"not valid Liquid: {error.Message}");
        }
    }

    private IEnumerable<string> Exposed(string name) =>
        Items.ElementAtOrDefault(Array.IndexOf(ItemNames, name))?.Origin?.Exposes ?? [name];

    // What it finds ran in 0.1.0, and so must not stop a panel.
    private InferredType Lint(Node node, IReadOnlyList<Statement> statements, bool prints)
    {
        var isSingleOutput = statements is [OutputStatement];
        var linter = new Linter(symbols, ItemNames.Zip(Items).ToDictionary(), prints || !isSingleOutput);
        statements.ToList().ForEach(statement => linter.Visit(statement));
        linter.Mistakes.ForEach(mistake => faults.Add(Syntax.Find(node, mistake.Word), mistake.Message, fatal: false));
        return isSingleOutput ? linter.Output : new() { LiteralText = Template.LiteralTextOf(statements).Trim() };
    }
}
