using CharConsole.Config.Schema;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Widgets;

/// <summary>A template in digits that are two or four rows high.</summary>
internal sealed class BigDigitsKind : WidgetKind
{
    private static readonly KeyDescriptor Template = new("big", KeyType.Template, "A template, in big digits.");

    public override KindDescriptor Descriptor { get; } = new(Template);

    public override BoundWidget Bind(Section widget, WidgetContext context)
    {
        var (read, always) = context.Liquid.Text(widget[Template]);
        if (context.Height is not (null or 2 or 4))
        {
            widget.Diagnostics.Add(widget[RowBinder.Height]!.At, $"big digits are 2 or 4 rows high, not {context.Height}");
        }

        return new(scope => new BigDigits(() => read(scope)), BigDigits.Measure(always.TrimEnd()), 2);
    }
}
