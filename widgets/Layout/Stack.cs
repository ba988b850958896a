namespace CharConsole;

/// <summary>Rows one above the other, as on a screen. In a <see cref="Row"/>, it puts several lines beside a tall widget.</summary>
/// <param name="rows">From the top. Those that do not fit are left out.</param>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Naming", "CA1711", Justification = "The usual name in layout, and no collection.")]
public sealed class Stack(params Widget[] rows) : Group(rows)
{
    private protected override int? OwnHeight
    {
        get
        {
            int? sum = 0;
            foreach (var widget in Widgets)
            {
                sum += widget.Rows;
            }

            return sum;
        }
    }

    /// <inheritdoc/>
    protected override void Draw(Canvas canvas)
    {
        var (spare, sharers, row) = (canvas.Height, 0, 0);
        foreach (var widget in Widgets)
        {
            (spare, sharers) = (Math.Max(0, spare - (widget.Rows ?? 0)), sharers + (widget.Rows is null ? 1 : 0));
        }

        foreach (var widget in Widgets)
        {
            var (width, height) = (widget.Width ?? canvas.Width, widget.Rows ?? Math.Max(1, Share(ref spare, ref sharers)));
            widget.Render(canvas.Slice(canvas.Indent(width, widget.Align), row, width, height));
            row += height;
        }
    }
}
