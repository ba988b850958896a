using CharConsole.Config.Schema;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Widgets;

/// <summary>Rows from the top, as one widget.</summary>
internal sealed class RowsKind : WidgetKind
{
    /// <summary>A list of rows, or text with a line for each.</summary>
    public static readonly KeyType RowsType = KeyType.Named("rows", () => KeyType.AnyOf(KeyType.ListOf(RowKind.RowType), KeyType.Text));

    private static readonly KeyDescriptor Rows = new("rows", RowsType, "Rows, as one widget.");

    public override KindDescriptor Descriptor { get; } = new(Rows);

    public override BoundWidget Bind(Section widget, WidgetContext context) => context.Rows.BindRows(widget[Rows]);
}
