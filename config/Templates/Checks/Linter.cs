using Fluid.Ast;
using Fluid.Values;

namespace CharConsole.Config.Templates;

/// <summary>Finds valid Liquid that would show blank or wrong: a misspelt field, an object printed whole, a missing argument.</summary>
/// <param name="symbols">The file's.</param>
/// <param name="locals">The forms of `item` and `parent`. It adds its own variables.</param>
/// <param name="prints">Whether its outputs are text, and not the value of an expression.</param>
internal sealed class Linter(SymbolTable symbols, Dictionary<string, InferredType> locals, bool prints) : AstRewriter
{
    private static readonly string[] Arithmetic = ["plus", "minus", "times", "divided_by", "modulo", "at_least", "at_most"];
    private static readonly string[] NeedArgument =
    [
        .. Arithmetic, "append", "prepend", "remove", "remove_first", "remove_last", "replace", "replace_first", "replace_last", "split",
        "slice", "concat", "map", "where", "reject", "has", "find", "find_index", "default", "pad_left", "pad_right", "time_zone", "date",
    ];

    private static readonly string[] Formatting = ["bytes", "rate", "bitrate", "duration", "clock", "thousands"];
    private static readonly string[] KeepList = ["where", "reject", "sort", "sort_natural", "uniq", "compact", "reverse", "slice"];
    private static readonly string[] TakeItem = ["first", "last", "find"];

    private static readonly string[] TakeField =
        ["where", "reject", "sort", "sort_natural", "uniq", "compact", "find", "find_index", "has", "map", "sum"];

    /// <summary>Each with the word to point at.</summary>
    public List<(string Word, string Message)> Mistakes { get; } = [];

    /// <summary>The form of the last thing that it outputs.</summary>
    public InferredType Output { get; private set; } = InferredType.Unknown;

    public override Expression VisitOtherExpression(Expression expression) => (expression as Comparison)?.Rewrite(Visit) ?? expression;

    protected override Expression VisitMemberExpression(MemberExpression memberExpression)
    {
        TypeOf(memberExpression);
        return memberExpression;
    }

    protected override Expression VisitFilterExpression(FilterExpression filterExpression)
    {
        TypeOf(filterExpression);
        return filterExpression;
    }

    protected override Statement VisitOutputStatement(OutputStatement outputStatement)
    {
        Output = TypeOf(outputStatement.Expression);
        if (prints && Output.IsContainer)
        {
            var name = RootOf(outputStatement.Expression);
            var fields = string.Join(", ", (Output.Items ?? Output).Fields!.Keys.Take(8));
            var kind = Output.Items is null ? "an object" : "a list of objects";
            Mistakes.Add((name, $"this prints nothing, since {name} here is {kind}; take a field ({fields}), or use json"));
        }

        return outputStatement;
    }

    protected override Statement VisitAssignStatement(AssignStatement assignStatement)
    {
        // Which of two assignments holds is known only as it runs.
        var form = TypeOf(assignStatement.Value);
        var name = assignStatement.Identifier;
        locals[name] = locals.ContainsKey(name) || symbols.Find(name) is not null ? InferredType.Unknown : form;
        return assignStatement;
    }

    protected override Statement VisitCaptureStatement(CaptureStatement captureStatement)
    {
        locals[captureStatement.Identifier] = InferredType.Unknown;
        return base.VisitCaptureStatement(captureStatement);
    }

    protected override Statement VisitForStatement(ForStatement forStatement)
    {
        var name = forStatement.Identifier;
        var before = locals.GetValueOrDefault(name) ?? symbols.TypeOf(name);
        locals[name] = TypeOf(forStatement.Source).Items ?? InferredType.Unknown;
        forStatement.Statements.ToList().ForEach(statement => Visit(statement));
        locals[name] = before;
        return forStatement;
    }

    private static string RootOf(Expression expression) => expression switch
    {
        FilterExpression filter => RootOf(filter.Input),
        MemberExpression { Segments: [IdentifierSegment root, ..] } => root.Identifier,
        _ => "",
    };

    private static string? Literal(Expression? expression) =>
        expression is LiteralExpression { Value: StringValue text } ? text.ToStringValue() : null;

    private InferredType TypeOf(Expression expression)
    {
        switch (expression)
        {
            case MemberExpression member:
                var root = RootOf(member);
                var form = locals.GetValueOrDefault(root) ?? symbols.TypeOf(root);
                return member.Segments.Skip(1).Aggregate(form, (whole, part) => PartOf(whole, part, root));
            case FilterExpression filter:
                return Filtered(TypeOf(filter.Input), filter);
            default:
                Visit(expression);
                return InferredType.Unknown;
        }
    }

    private InferredType PartOf(InferredType whole, MemberSegment part, string root)
    {
        if (part is IndexerSegment index)
        {
            TypeOf(index.Expression);
            return whole.Items ?? (Literal(index.Expression) is not { } key ? InferredType.Unknown
                : whole.Indexed is { } other ? whole.Fields!.GetValueOrDefault(key) ?? other
                : FieldOf(whole, key, root));
        }

        var name = ((IdentifierSegment)part).Identifier;
        if (whole.Items is not null && name is not ("first" or "last" or "size"))
        {
            Mistakes.Add((name, $"{name} is not a field of a list; take an item first, as in [0].{name}"));
        }

        return name is "first" or "last" && whole.Items is { } item ? item : FieldOf(whole, name, root);
    }

    private InferredType FieldOf(InferredType whole, string name, string root)
    {
        if (whole.Fields is { } fields && !fields.ContainsKey(name) && name != "size")
        {
            Mistakes.Add((name, $"{name} is not a field of {root}; {Spelling.Hint(name, fields.Keys)}"));
        }

        return whole.Fields?.GetValueOrDefault(name) ?? InferredType.Unknown;
    }

    private InferredType Filtered(InferredType input, FilterExpression filter)
    {
        var name = filter.Name;
        filter.Parameters.ToList().ForEach(argument => TypeOf(argument.Expression));
        if (filter.Parameters is [] && NeedArgument.Contains(name))
        {
            Mistakes.Add((name, $"{name} needs an argument, after a colon: | {name}: …"));
        }

        if (input.FormattedBy is { } formatter && (Arithmetic.Contains(name) || name is "round" or "fixed"))
        {
            Mistakes.Add((name, $"{name} needs a number, and {formatter} has made text; put {name} first"));
        }

        var key = filter.Parameters is [var first, ..] ? Literal(first.Expression) : null;
        if (key is not null && TakeField.Contains(name) && input.Items is { } item)
        {
            FieldOf(item, key, RootOf(filter));
        }

        var addsUnit = name is "append" or "prepend" && !InferredType.MayBeNumber(key ?? "") && input.Items is null;
        return KeepList.Contains(name) && input.Items is not null ? input
            : TakeItem.Contains(name) ? input.Items ?? InferredType.Unknown
            : Formatting.Contains(name) || addsUnit ? new() { FormattedBy = name }
            : name == "default" && input.FormattedBy is not null ? input
            : InferredType.Unknown;
    }
}
