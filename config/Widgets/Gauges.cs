using CharConsole.Config.Schema;
using CharConsole.Config.Templates;
using CharConsole.Config.Toml;
using CharConsole.Config.Values;

namespace CharConsole.Config.Widgets;

/// <summary>What the binders of bars and sparklines share.</summary>
internal static class Gauges
{
    /// <summary>Binds an expression whose value is a number. Without a node, the number is <paramref name="fallback"/>.</summary>
    public static Func<Scope, double> BindNumber(Node? node, Liquid liquid, double fallback) =>
        liquid.NumberExpression(node) is { } expression ? scope => Data.ToDouble(expression.Evaluate(scope)) : _ => fallback;

    /// <summary>Reports limits that are constant and equal.</summary>
    public static void CheckRange(Section widget, KeyDescriptor min, KeyDescriptor max)
    {
        var areConstant = widget[min]?.Value is not string && widget[max]?.Value is not string;
        if (areConstant && widget.Number(min) == widget.Number(max))
        {
            widget.Diagnostics.Add((widget[max] ?? widget[min])!.At, "min and max are the same, so the gauge could never move");
        }
    }
}
