using CharConsole.Config.Schema;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Widgets;

/// <summary>Widgets side by side, as one.</summary>
internal sealed class RowKind : WidgetKind
{
    /// <summary>Text, a widget, or a list of rows that stand side by side.</summary>
    public static readonly KeyType RowType =
        KeyType.Named("row", () => KeyType.AnyOf(KeyType.Text, KeyType.Table(() => RowBinder.Descriptor), KeyType.ListOf(RowType)));

    private static readonly KeyDescriptor Widgets = new("row", RowType, "Widgets side by side, as one.");

    public override KindDescriptor Descriptor { get; } = new(Widgets);

    public override BoundWidget Bind(Section widget, WidgetContext context)
    {
        var node = widget[Widgets]!;
        var content = context.Rows.BindRow(node);

        // A lone widget is wrapped, so that this table's size and condition do not replace the widget's own.
        return node.Items is null ? new(scope => new Row(content.Build(scope)), content.Width, content.Height) : content;
    }
}
