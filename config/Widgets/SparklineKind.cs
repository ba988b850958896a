using CharConsole.Config.Common;
using CharConsole.Config.Schema;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Widgets;

/// <summary>A graph of a value's recent samples.</summary>
internal sealed class SparklineKind : WidgetKind
{
    private static readonly KeyDescriptor Value = new("sparkline", KeyType.Expression, "Its value.");
    private static readonly KeyDescriptor Min = new("min", KeyType.Number, "An empty gauge.") { Default = 0 };
    private static readonly KeyDescriptor Max = new("max", KeyType.Number, "A full gauge.");

    private static readonly KeyDescriptor Every =
        new("every", KeyType.Duration(Limits.MinInterval), "Between a sparkline's samples.") { Default = "1s" };

    public override KindDescriptor Descriptor { get; } = new(Value, Min, Max, Every);

    public override BoundWidget Bind(Section widget, WidgetContext context)
    {
        var value = Gauges.BindNumber(widget[Value], context.Liquid, double.NaN);
        var min = (double)widget.Number(Min)!.Value;
        var max = (double?)widget.Number(Max);
        var every = widget.Duration(Every)!.Value;
        Gauges.CheckRange(widget, Min, Max);
        return new(scope => new Sparkline(() => value(scope)) { Min = min, Max = max, Every = every }, 0, 1);
    }
}
