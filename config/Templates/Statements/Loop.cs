using System.Text.Encodings.Web;
using CharConsole.Config.Values;
using Fluid;
using Fluid.Ast;
using Fluid.Values;

namespace CharConsole.Config.Templates;

/// <summary>`for`. Fluid's counts from the start of the list and not from the offset, and has no forloop.parentloop.</summary>
/// <param name="source">The statement as it was parsed.</param>
/// <param name="visit">Rewrites its parts.</param>
internal sealed class Loop(ForStatement source, AstVisitor visit) : Statement
{
    private const string State = "forloop";
    private const string Outer = "parentloop";

    private readonly Expression _list = visit.Visit(source.Source);
    private readonly Expression? _offset = source.Offset is null || source.OffsetIsContinue ? null : visit.Visit(source.Offset);
    private readonly Expression? _limit = source.Limit is null ? null : visit.Visit(source.Limit);
    private readonly Statement[] _body = [.. source.Statements.Select(visit.Visit)];
    private readonly Statement[] _else = [.. (source.Else?.Statements ?? []).Select(visit.Visit)];

    // What `offset: continue` knows it by.
    private readonly string _name = $"{source.Identifier}-{NameOf(source.Source)}";

    public static async ValueTask<Completion> WriteAll(
        Statement[] statements, TextWriter writer, TextEncoder encoder, TemplateContext context)
    {
        foreach (var statement in statements)
        {
            if (await statement.WriteToAsync(writer, encoder, context) is not Completion.Normal and var completion)
            {
                return completion;
            }
        }

        return Completion.Normal;
    }

    public override async ValueTask<Completion> WriteToAsync(TextWriter writer, TextEncoder encoder, TemplateContext context)
    {
        context.IncrementSteps();
        var items = await Items(context);
        if (items.Count == 0)
        {
            return await WriteAll(_else, writer, encoder, context);
        }

        // Fluid's scopes for loops are not public, and an ordinary one would lose what the body assigns.
        string[] names = [State, Outer, source.Identifier];
        var hidden = Array.ConvertAll(names, context.GetValue);
        var outer = hidden[0] as Iteration;
        context.SetValue(Outer, outer ?? (FluidValue)NilValue.Instance);
        for (var index = 0; index < items.Count; index++)
        {
            context.IncrementSteps();
            context.SetValue(State, new Iteration(index, items.Count, _name, outer));
            context.SetValue(source.Identifier, items[index]);
            if (await WriteAll(_body, writer, encoder, context) == Completion.Break)
            {
                break;
            }
        }

        foreach (var (name, value) in names.Zip(hidden))
        {
            context.SetValue(name, value);
        }

        return Completion.Normal;
    }

    private static string NameOf(Expression expression) => expression switch
    {
        MemberExpression member => string.Join('.', member.Segments.Select(part => (part as IdentifierSegment)?.Identifier)),
        RangeExpression range => $"({NameOf(range.From)}..{NameOf(range.To)})",
        _ => (expression as LiteralExpression)?.Value.ToStringValue() ?? "",
    };

    private static async ValueTask<int?> Count(Expression? expression, TemplateContext context) =>
        expression is not null && Data.ToNumber(await expression.EvaluateAsync(context)) is { } count
            ? (int)Math.Clamp(count, -int.MaxValue / 2, int.MaxValue / 2)
            : null;

    private int? ContinueOffset(TemplateContext context) => context.AmbientValues.TryGetValue(_name, out var offset) ? (int)offset : null;

    private async ValueTask<List<FluidValue>> Items(TemplateContext context)
    {
        var list = await _list.EvaluateAsync(context);
        var all = list is ArrayValue array ? array.Values : [.. list.Enumerate(context)];
        WorkBudget.Of(context).Charge(all.Count * (list is ArrayValue ? 4L : 4L * WorkBudget.Item));
        var offset = source.OffsetIsContinue ? ContinueOffset(context) : await Count(_offset, context);
        var start = Math.Clamp(offset ?? 0, 0, all.Count);

        // A negative limit leaves that many off the end.
        var limit = await Count(_limit, context) ?? all.Count;
        List<FluidValue> items = [.. all.Skip(start).Take(limit < 0 ? all.Count - start + limit : limit)];
        context.AmbientValues[_name] = start + items.Count;
        if (source.Reversed)
        {
            items.Reverse();
        }

        return items;
    }

    private sealed class Iteration(int index, int count, string loop, Iteration? outer) : Fields
    {
        public override IEnumerable<string> Names => ["index", "index0", "rindex", "rindex0", "first", "last", "length"];

        public override FluidValue? Find(string name) => name switch
        {
            "index" => Data.Number(index + 1),
            "index0" => Data.Number(index),
            "rindex" => Data.Number(count - index),
            "rindex0" => Data.Number(count - index - 1),
            "first" => BooleanValue.Create(index == 0),
            "last" => BooleanValue.Create(index == count - 1),
            "length" => Data.Number(count),
            "name" => new StringValue(loop),
            Outer => outer,
            _ => null,
        };
    }
}
