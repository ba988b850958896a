using Fluid;
using Fluid.Ast;
using Fluid.Values;

namespace CharConsole.Config;

/// <summary>Liquid's comparisons, for a <see cref="Numeral"/> too. Nothing is more or less than nil.</summary>
internal sealed class Comparison(Expression left, string sign, Expression right) : Expression
{
    public static readonly string[] Signs = ["==", "!=", "<>", "<", "<=", ">", ">="];

    public static bool AreEqual(FluidValue one, FluidValue other) =>
        one is Secret || other is Secret ? AreEqual(Secret.Reveal(one), Secret.Reveal(other))
        : other is Numeral || other.Type is FluidValues.Blank or FluidValues.Empty ? other.Equals(one)
        : one.Equals(other);

    public Comparison Rewrite(Func<Expression, Expression> visit) => new(visit(left), sign, visit(right));

    public override async ValueTask<FluidValue> EvaluateAsync(TemplateContext context)
    {
        var one = await left.EvaluateAsync(context);
        var other = await right.EvaluateAsync(context);
        return BooleanValue.Create(sign switch
        {
            "==" => AreEqual(one, other),
            "<" => Order(one, other) < 0,
            "<=" => Order(one, other) <= 0,
            ">" => Order(one, other) > 0,
            ">=" => Order(one, other) >= 0,
            _ => !AreEqual(one, other),
        });
    }

    private static int? Order(FluidValue one, FluidValue other) =>
        (one.Type, other.Type) is (FluidValues.String, FluidValues.String)
            ? string.CompareOrdinal(one.ToStringValue(), other.ToStringValue())
        : (Data.ToNumber(one), Data.ToNumber(other)) is ({ } first, { } second) ? first.CompareTo(second)
        : null;
}
