using Fluid;
using Fluid.Ast;
using Fluid.Values;

namespace CharConsole.Config.Templates;

/// <summary>`and` and `or`. Fluid's are right in a test, but print and compare as their left side, whatever the right side says.</summary>
internal sealed class Logical(Expression left, bool isOr, Expression right) : Expression
{
    public override async ValueTask<FluidValue> EvaluateAsync(TemplateContext context)
    {
        // Both sides are always read, so that the sources of both count as in use.
        var one = await left.EvaluateAsync(context);
        var other = await right.EvaluateAsync(context);
        var isTrue = isOr ? one.ToBooleanValue() || other.ToBooleanValue() : one.ToBooleanValue() && other.ToBooleanValue();
        if (one is BooleanValue)
        {
            return BooleanValue.Create(isTrue);
        }

        // As in Liquid, `{{ name or 'none' }}` prints the name. It gives way only to a right side that changes the outcome.
        return one.ToBooleanValue() == isTrue ? one : other;
    }
}
