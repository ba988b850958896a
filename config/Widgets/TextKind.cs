using CharConsole.Config.Schema;
using CharConsole.Config.Templates;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Widgets;

/// <summary>A template, on one row or broken into lines.</summary>
internal sealed class TextKind : WidgetKind
{
    private static readonly KeyDescriptor Template = new("text", KeyType.Template, "A template.");
    private static readonly KeyDescriptor Wrap = new("wrap", KeyType.Boolean, "Breaks text into lines.");

    public override KindDescriptor Descriptor { get; } = new(Template, Wrap);

    /// <summary>Binds text in quotes, which may stand for a widget without a table.</summary>
    public static BoundWidget BindText(Node node, Liquid liquid, bool wrap)
    {
        var (read, always) = liquid.Text(node);
        var width = wrap ? 0 : Canvas.Measure(always.TrimEnd());
        return new(scope => new Text(() => read(scope)) { Wrap = wrap }, width, 1);
    }

    public override BoundWidget Bind(Section widget, WidgetContext context)
    {
        // Text that is given several rows is surely meant to use them.
        var wrap = widget.Diagnostics.Flag(widget[Wrap]) ?? context.Height > 1;
        return BindText(widget[Template]!, context.Liquid, wrap);
    }
}
