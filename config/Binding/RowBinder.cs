using CharConsole.Config.Schema;

namespace CharConsole.Config;

/// <summary>A bound widget.</summary>
/// <param name="Build">Makes it for one page.</param>
/// <param name="Width">The cells that it needs whatever the values are.</param>
/// <param name="Height">The rows that it needs whatever the values are.</param>
internal sealed record BoundWidget(Func<Scope, Widget> Build, int Width, int Height);

/// <summary>Rows and widgets. What can never fit is a fault, but not a fatal one.</summary>
internal sealed class RowBinder(Liquid liquid, Diagnostics faults, (int Columns, int Rows)? size)
{
    public static readonly TableDescriptor WidgetTable = new(
        "widget",
        "a widget",
        new("text", KeyType.Template, "A template."),
        new("bar", KeyType.Expression, "Its value."),
        new("sparkline", KeyType.Expression, "Its value."),
        new("ticker", KeyType.Template, "A template that scrolls if it does not fit."),
        new("big", KeyType.Template, "A template, in big digits."),
        new("row", RowType!, "Widgets side by side, as one."),
        new("rows", RowsType!, "Rows, as one widget."),
        new("width", KeyType.Integer(0), "In cells."),
        new("height", KeyType.Integer(0), "In rows."),
        new("align", KeyType.OneOf("left", "center", "right"), "Where it sits."),
        new("when", KeyType.Expression, "Shown only while this is true."),
        new("wrap", KeyType.Boolean, "Breaks text into lines."),
        new("min", KeyType.Expression, "An empty gauge."),
        new("max", KeyType.Expression, "A full gauge."),
        new("direction", KeyType.OneOf("right", "left", "up", "down"), "The way that a bar grows."),
        new("every", KeyType.Duration(), "Between a sparkline's samples."),
        new("step", KeyType.Duration(), "A ticker's time for one cell."),
        new("pause", KeyType.Duration(), "A ticker's rest."),
        new("mode", KeyType.OneOf("loop", "bounce"), "What a ticker does at its end."));

    public static readonly KeyType RowsType = KeyType.Named("rows", () => KeyType.AnyOf(KeyType.ListOf(RowType), KeyType.Text));
    public static readonly KeyType RowType =
        KeyType.Named("row", () => KeyType.AnyOf(KeyType.Text, KeyType.Table(() => RowBinder.WidgetTable!), KeyType.ListOf(RowType)));

    private const int Largest = 1000;

    /// <param name="node">A list of rows.</param>
    /// <param name="footer">The rows that something else takes.</param>
    public BoundWidget Screenful(Node? node, int footer = 0)
    {
        var rows = Rows(node);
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

    private BoundWidget Rows(Node? node)
    {
        // A string of several lines is that many rows.
        var rows = (node?.Value is string ? Lines(node) : faults.List(node) ?? []).ConvertAll(row =>
        {
            var part = Bind(row);
            if (part.Width > size?.Columns && row.Table?.ContainsKey("rows") != true)
            {
                faults.Add(
                    row.At,
                    $"this row needs {part.Width} columns, but the display has {size.Value.Columns}; shorten it to fit, or use a ticker",
                    fatal: false);
            }

            return part;
        });
        return new(
            scope => new Stack(Build(rows, scope)), rows.Select(row => row.Width).DefaultIfEmpty().Max(), rows.Sum(row => row.Height));
    }

    private static List<Node> Lines(Node node) =>
        [.. ((string)node.Value!).TrimEnd('\n').Split('\n').Select(line => new Node(line, node.At) { Key = node.Key })];

    private static Widget[] Build(List<BoundWidget> parts, Scope scope) => [.. parts.Select(part => part.Build(scope))];

    private BoundWidget Bind(Node node) => node switch
    {
        { Items: { } items } when items.ConvertAll(Bind) is var parts =>
            new(
                scope => new Row(Build(parts, scope)),
                parts.Sum(part => part.Width),
                parts.Select(part => part.Height).DefaultIfEmpty(1).Max()),
        { Table: not null } => Widget(Section.Open(node, RowBinder.WidgetTable, faults)!),
        { Value: string } => Text(node, wrap: false),
        _ => faults.Refuse<BoundWidget>(node, $"a row is text in quotes, a widget or a list of those, not {node.Kind}") ?? new(_ => "", 0, 1),
    };

    private BoundWidget Widget(Section widget)
    {
        if (widget.Kind("text", "bar", "sparkline", "ticker", "big", "row", "rows") is not { } kind)
        {
            return new(_ => "", 0, 1);
        }

        var node = widget[kind]!;
        var align = faults.Choice<Align>(Centred(widget["align"]));
        var when = liquid.Condition(widget["when"]);
        var (width, height) = (faults.Integer(widget["width"], 0, Largest), faults.Integer(widget["height"], 0, Largest));
        var part = kind switch
        {
            // Text that is given several rows is surely meant to use them.
            "text" => Text(node, faults.Flag(widget["wrap"]) ?? height > 1),
            "bar" => Bar(widget),
            "sparkline" => Sparkline(widget),
            "ticker" => Ticker(widget),
            "big" => Big(widget, height),
            "row" => Bind(node),
            _ => Rows(node),
        };
        widget.Close($"a {kind}");
        if (part.Width > width)
        {
            faults.Add(node.At, $"this needs {part.Width} columns, but its width is {width}; it cannot fit", fatal: false);
        }

        // What has a condition may take turns with its neighbours, so it is checked only alone.
        var optional = widget.Has("when");
        if (optional && ((width ?? part.Width) > size?.Columns || (height ?? part.Height) > size?.Rows))
        {
            faults.Add(widget.At, $"this cannot fit a {size!.Value.Columns}x{size.Value.Rows} display", fatal: false);
        }

        return new(Configured, optional ? 0 : width ?? part.Width, optional ? 0 : height ?? part.Height);

        Widget Configured(Scope scope)
        {
            var built = kind == "row" && node.Items is null ? new Row(part.Build(scope)) : part.Build(scope);
            built.Width = width;
            built.Height = height;
            built.Align = align ?? default;
            built.When = when(scope);
            return built;
        }
    }

    private static Node? Centred(Node? align) =>
        align?.Value is string text && Spelling.Bare(text) == "centre" ? new("center", align.At) : align;

    private BoundWidget Text(Node node, bool wrap)
    {
        var (read, always) = liquid.Text(node);
        return new(scope => new Text(() => read(scope)) { Wrap = wrap }, wrap ? 0 : Canvas.Measure(always.TrimEnd()), 1);
    }

    private BoundWidget Bar(Section widget)
    {
        var value = Gauge(widget["bar"], double.NaN);
        var min = Gauge(widget["min"], 0);
        var max = Gauge(widget["max"], 100);
        var direction = faults.Choice<Direction>(widget["direction"]) ?? default;
        CheckRange(widget, 100);
        return new(scope => new Bar(() => Fraction(value(scope), min(scope), max(scope))) { Max = 1, Direction = direction }, 0, 1);

        static double Fraction(double value, double min, double max) => min == max ? double.NaN : (value - min) / (max - min);
    }

    private BoundWidget Sparkline(Section widget)
    {
        var value = Gauge(widget["sparkline"], double.NaN);
        var min = faults.Number(widget["min"]);
        var max = faults.Number(widget["max"]);
        var every = faults.Duration(widget["every"], Limits.MinInterval) ?? TimeSpan.FromSeconds(1);
        CheckRange(widget, null);
        return new(scope => new Sparkline(() => value(scope)) { Min = (double)(min ?? 0), Max = (double?)max, Every = every }, 0, 1);
    }

    private BoundWidget Ticker(Section widget)
    {
        var read = liquid.Text(widget["ticker"]).Read;
        var usual = new Ticker("");
        var step = faults.Duration(widget["step"], TimeSpan.FromMilliseconds(10), TimeSpan.FromHours(1)) ?? usual.Step;
        var pause = faults.Duration(widget["pause"], TimeSpan.Zero, TimeSpan.FromHours(1)) ?? usual.Pause;
        var mode = faults.Choice<TickerMode>(widget["mode"]) ?? default;
        return new(scope => new Ticker(() => read(scope)) { Step = step, Pause = pause, Mode = mode }, 0, 1);
    }

    private BoundWidget Big(Section widget, int? height)
    {
        var (read, always) = liquid.Text(widget["big"]);
        if (height is not (null or 2 or 4))
        {
            faults.Add(widget["height"]!.At, $"big digits are 2 or 4 rows high, not {height}");
        }

        return new(scope => new BigDigits(() => read(scope)), BigDigits.Measure(always.TrimEnd()), 2);
    }

    private Func<Scope, double> Gauge(Node? node, double fallback) =>
        liquid.Figure(node) is { } expression ? scope => Data.ToDouble(expression.Evaluate(scope)) : _ => fallback;

    private void CheckRange(Section widget, decimal? defaultMax)
    {
        var (min, max) = (widget["min"], widget["max"]);
        if (min?.Value is not string && max?.Value is not string && (faults.Number(min) ?? 0) == (faults.Number(max) ?? defaultMax))
        {
            faults.Add((max ?? min)!.At, "min and max are the same, so the gauge could never move");
        }
    }
}
