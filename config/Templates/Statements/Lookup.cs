using CharConsole.Config.Values;
using Fluid;
using Fluid.Ast;
using Fluid.Values;

namespace CharConsole.Config.Templates;

/// <summary>A name, with its fields and indexes. A negative index counts from the end, which Fluid's does not.</summary>
internal sealed class Lookup(MemberExpression source, AstVisitor visit) : Expression
{
    // Whatever gets a text or a list may compare, print or copy it, which is far cheaper than making it.
    private const int CharactersAUnit = 16;

    private readonly MemberExpression _root = new([source.Segments[0]]);

    private readonly (string? Field, Expression? Index)[] _path = [.. source.Segments.Skip(1).Select(part =>
        ((part as IdentifierSegment)?.Identifier, part is IndexerSegment index ? visit.Visit(index.Expression) : null))];

    public static ValueTask<FluidValue> Index(FluidValue value, FluidValue index, TemplateContext context)
    {
        if (value is not ArrayValue list)
        {
            return value.GetIndexAsync(index, context);
        }

        // Fluid takes nil or text for 0, and so gives the first item for an index that is dead.
        var place = Data.ToNumber(index) is { } number ? Math.Truncate(number < 0 ? number + list.Values.Count : number) : -1;
        return place >= 0 && place < list.Values.Count ? list.Values[(int)place] : NilValue.Instance;
    }

    public override ValueTask<FluidValue> EvaluateAsync(TemplateContext context)
    {
        var value = _root.EvaluateAsync(context).Take();
        foreach (var (field, index) in _path)
        {
            value = index is null
                ? value.GetValueAsync(field, context).Take()
                : Index(value, index.EvaluateAsync(context).Take(), context).Take();
        }

        var size = value is ArrayValue list ? list.Values.Count : value is StringValue ? value.ToStringValue().Length / CharactersAUnit : 0;
        WorkBudget.Of(context).Charge(size);
        return value;
    }
}
