using CharConsole.Config.Values;
using Fluid;
using Fluid.Ast;
using Fluid.Values;

namespace CharConsole.Config.Templates;

/// <summary>Liquid's comparisons, for a <see cref="Numeral"/> too. Nothing is more or less than nil, or contains it.</summary>
internal sealed class Comparison(Expression left, string sign, Expression right) : Expression
{
    public static readonly string[] Operators = ["==", "!=", "<>", "<", "<=", ">", ">=", "contains"];

    public Comparison Rewrite(Func<Expression, Expression> visit) => new(visit(left), sign, visit(right));

    public override async ValueTask<FluidValue> EvaluateAsync(TemplateContext context)
    {
        var one = await left.EvaluateAsync(context);
        var other = await right.EvaluateAsync(context);
        if (sign == "contains" || (one.Type == other.Type && !ReferenceEquals(one, other)))
        {
            WorkBudget.Of(context).ChargeWhole(one);
        }

        return BooleanValue.Create(sign switch
        {
            "contains" => Contains(Secret.Reveal(one), Secret.Reveal(other)),
            "==" => Data.AreEqual(one, other),
            "<" => Order(one, other) < 0,
            "<=" => Order(one, other) <= 0,
            ">" => Order(one, other) > 0,
            ">=" => Order(one, other) >= 0,
            _ => !Data.AreEqual(one, other) && !IsNoReading(left, one, other) && !IsNoReading(right, other, one),
        });
    }

    // `fan != 0` must not say that a fan turns while its sensor is dead. `fan != nil` and `fan != 'n/a'` ask just that.
    private static bool IsNoReading(Expression side, FluidValue value, FluidValue against) =>
        side is not LiteralExpression
        && against.Type == FluidValues.Number
        && (value.IsNil() || value is StringValue)
        && Data.ToNumber(value) is null;

    private static bool Contains(FluidValue whole, FluidValue part) => part.ToBooleanValue()
        && (whole is ArrayValue list ? list.Values.Any(item => Data.AreEqual(item, part)) : part is not ArrayValue && whole.Contains(part));

    // Two texts go by their letters, as dates and times may, unless either is a number: "n/a" is not over "80".
    private static int? Order(FluidValue one, FluidValue other) => (Data.ToNumber(one), Data.ToNumber(other)) switch
    {
        ({ } first, { } second) => first.CompareTo(second),
        (null, null) when one is StringValue && other is StringValue => string.CompareOrdinal(one.ToStringValue(), other.ToStringValue()),
        _ => null,
    };
}
