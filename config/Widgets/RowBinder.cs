using CharConsole.Config.Schema;
using CharConsole.Config.Templates;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Widgets;

/// <summary>Binds rows and widgets. What can never fit is a fault, but not a fatal one.</summary>
internal sealed class RowBinder(Liquid liquid, Diagnostics faults, (int Columns, int Rows)? size)
{
    private const int MaxSize = 1000;

    private static readonly WidgetKind[] Kinds =
        [new TextKind(), new BarKind(), new SparklineKind(), new TickerKind(), new BigDigitsKind(), new RowKind(), new RowsKind()];

    private static readonly KeyDescriptor Width = new("width", KeyType.Integer(min: 0), "In cells.");
    private static readonly KeyDescriptor Alignment = new("align", KeyType.OneOf<Align>(), "Where it sits.") { Default = "left" };
    private static readonly KeyDescriptor When = new("when", KeyType.Expression, "Shown only while this is true.");

    public static readonly KeyDescriptor Height = new("height", KeyType.Integer(min: 0), "In rows.");

    public static readonly TableDescriptor Descriptor = new("widget", "a widget", Width, Height, Alignment, When)
    {
        Kinds = Array.ConvertAll(Kinds, kind => kind.Descriptor),
    };

    /// <summary>The type of a key whose value is given to <see cref="BindFullScreen"/>.</summary>
    public static KeyType RowsType => RowsKind.RowsType;

    /// <param name="node">A list of rows.</param>
    /// <param name="footer">The rows that something else takes.</param>
    public BoundWidget BindFullScreen(Node? node, int footer = 0)
    {
        var rows = BindRows(node);
        if (rows.Height + footer > size?.Rows)
        {
            var shared = footer > 0 ? $" and the footer {footer}" : "";
            faults.Add(
                node!.At,
                $"this needs {rows.Height} rows{shared}, but the display has {size.Value.Rows}; the rest cannot fit",
                fatal: false);
        }

        return rows;
    }

    /// <summary>Binds a list of rows, or text with a line for each.</summary>
    public BoundWidget BindRows(Node? node)
    {
        var nodes = node?.Value is string ? Lines(node) : faults.List(node) ?? [];
        var rows = nodes.ConvertAll(BindCheckedRow);
        var width = rows.Select(row => row.Width).DefaultIfEmpty().Max();
        return new(scope => new Stack(Build(rows, scope)), width, rows.Sum(row => row.Height)) { HasCheckedRows = true };
    }

    /// <summary>Binds text, a widget's table, or a list of those.</summary>
    public BoundWidget BindRow(Node node) => node switch
    {
        { Items: { } items } => SideBySide(items.ConvertAll(BindRow)),
        { Table: not null } => BindWidget(Section.Open(node, Descriptor, faults)!),
        { Value: string } => TextKind.BindText(node, liquid, wrap: false),
        _ => faults.Refuse<BoundWidget>(node, $"a row is text in quotes, a widget or a list of those, not {node.Kind}")
            ?? BoundWidget.Blank,
    };

    private static List<Node> Lines(Node node) =>
        [.. ((string)node.Value!).TrimEnd('\n').Split('\n').Select(line => new Node(line, node.At) { Key = node.Key })];

    private static Widget[] Build(List<BoundWidget> parts, Scope scope) => [.. parts.Select(part => part.Build(scope))];

    private static BoundWidget SideBySide(List<BoundWidget> parts)
    {
        var height = parts.Select(part => part.Height).DefaultIfEmpty(1).Max();
        return new(scope => new Row(Build(parts, scope)), parts.Sum(part => part.Width), height);
    }

    private static Align ReadAlignment(Section widget)
    {
        var isBritish = widget[Alignment]?.Value is string text && Spelling.Bare(text) == "centre";
        return isBritish ? Align.Center : widget.Choice<Align>(Alignment)!.Value;
    }

    private BoundWidget BindCheckedRow(Node node)
    {
        var row = BindRow(node);
        if (row.Width > size?.Columns && !row.HasCheckedRows)
        {
            faults.Add(
                node.At,
                $"this row needs {row.Width} columns, but the display has {size.Value.Columns}; shorten it to fit, or use a ticker",
                fatal: false);
        }

        return row;
    }

    private BoundWidget BindWidget(Section widget)
    {
        if (widget.Kind() is not { } descriptor)
        {
            return BoundWidget.Blank;
        }

        var align = ReadAlignment(widget);
        var when = liquid.Condition(widget[When]);
        var width = faults.Integer(widget[Width], 0, MaxSize);
        var height = faults.Integer(widget[Height], 0, MaxSize);
        var content = Kinds.First(kind => kind.Descriptor == descriptor).Bind(widget, new(liquid, this, height));
        widget.Close($"a {descriptor.Name}");
        if (content.Width > width)
        {
            var at = widget[descriptor.Selector!]!.At;
            faults.Add(at, $"this needs {content.Width} columns, but its width is {width}; it cannot fit", fatal: false);
        }

        var bound = content with { Build = BuildConfigured, Width = width ?? content.Width, Height = height ?? content.Height };
        if (!widget.Has(When))
        {
            return bound;
        }

        // A widget with a condition may take turns with its neighbours, so it is checked only alone.
        if (bound.Width > size?.Columns || bound.Height > size?.Rows)
        {
            faults.Add(widget.At, $"this cannot fit a {size!.Value.Columns}x{size.Value.Rows} display", fatal: false);
        }

        return bound with { Width = 0, Height = 0 };

        Widget BuildConfigured(Scope scope)
        {
            var built = content.Build(scope);
            built.Width = width;
            built.Height = height;
            built.Align = align;
            built.When = when(scope);
            return built;
        }
    }
}
