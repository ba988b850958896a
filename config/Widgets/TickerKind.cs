using CharConsole.Config.Schema;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Widgets;

/// <summary>A template that scrolls if it does not fit.</summary>
internal sealed class TickerKind : WidgetKind
{
    private static readonly Ticker Defaults = new("");
    private static readonly TimeSpan MinStep = TimeSpan.FromMilliseconds(10);
    private static readonly TimeSpan MaxTime = TimeSpan.FromHours(1);

    private static readonly KeyDescriptor Template = new("ticker", KeyType.Template, "A template that scrolls if it does not fit.");

    private static readonly KeyDescriptor Step =
        new("step", KeyType.Duration(MinStep, MaxTime), "A ticker's time for one cell.") { Default = Durations.Format(Defaults.Step) };

    private static readonly KeyDescriptor Pause =
        new("pause", KeyType.Duration(max: MaxTime), "A ticker's rest.") { Default = Durations.Format(Defaults.Pause) };

    private static readonly KeyDescriptor Mode =
        new("mode", KeyType.OneOf<TickerMode>(), "What a ticker does at its end.") { Default = "loop" };

    public override KindDescriptor Descriptor { get; } = new(Template, Step, Pause, Mode);

    public override BoundWidget Bind(Section widget, WidgetContext context)
    {
        var read = context.Liquid.Text(widget[Template]).Read;
        var step = widget.Duration(Step)!.Value;
        var pause = widget.Duration(Pause)!.Value;
        var mode = widget.Choice<TickerMode>(Mode)!.Value;
        return new(scope => new Ticker(() => read(scope)) { Step = step, Pause = pause, Mode = mode }, 0, 1);
    }
}
