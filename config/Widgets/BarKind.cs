using CharConsole.Config.Schema;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Widgets;

/// <summary>A bar that fills from a minimum to a maximum.</summary>
internal sealed class BarKind : WidgetKind
{
    private const int DefaultMax = 100;

    private static readonly KeyDescriptor Value = new("bar", KeyType.Expression, "Its value.");
    private static readonly KeyDescriptor Min = new("min", KeyType.Expression, "An empty gauge.") { Default = 0 };
    private static readonly KeyDescriptor Max = new("max", KeyType.Expression, "A full gauge.") { Default = DefaultMax };

    private static readonly KeyDescriptor Growth =
        new("direction", KeyType.OneOf<Direction>(), "The way that a bar grows.") { Default = "right" };

    public override KindDescriptor Descriptor { get; } = new(Value, Min, Max, Growth);

    public override BoundWidget Bind(Section widget, WidgetContext context)
    {
        var value = Gauges.BindNumber(widget[Value], context.Liquid, double.NaN);
        var min = Gauges.BindNumber(widget[Min], context.Liquid, 0);
        var max = Gauges.BindNumber(widget[Max], context.Liquid, DefaultMax);
        var direction = widget.Choice<Direction>(Growth)!.Value;
        Gauges.CheckRange(widget, Min, Max);
        return new(scope => new Bar(() => Fraction(value(scope), min(scope), max(scope))) { Max = 1, Direction = direction }, 0, 1);
    }

    private static double Fraction(double value, double min, double max) => min == max ? double.NaN : (value - min) / (max - min);
}
