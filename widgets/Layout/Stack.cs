namespace CharConsole;

/// <summary>Rows one above the other, as on a screen. In a <see cref="Row"/>, it puts several lines beside a tall widget.</summary>
/// <param name="rows">From the top. Those that do not fit are left out.</param>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Naming", "CA1711", Justification = "The usual name in layout, and no collection.")]
public sealed class Stack(params Widget[] rows) : Group(rows)
{
    /// <inheritdoc/>
    protected override int? PreferredHeight
    {
        get
        {
            int? sum = 0;
            foreach (var widget in Widgets)
            {
                sum += widget.MeasuredHeight;
            }

            return sum;
        }
    }

    /// <inheritdoc/>
    protected override void Draw(Canvas canvas)
    {
        var spare = canvas.Height;
        var sharers = 0;
        foreach (var widget in Widgets)
        {
            spare = Math.Max(0, spare - (widget.MeasuredHeight ?? 0));
            sharers += widget.MeasuredHeight is null ? 1 : 0;
        }

        var row = 0;
        foreach (var widget in Widgets)
        {
            var width = widget.Width ?? canvas.Width;
            var height = widget.MeasuredHeight ?? Math.Max(1, Share(ref spare, ref sharers));
            canvas.Slice(canvas.Indent(width, widget.Align), row, width, height).Draw(widget);
            row += height;
        }
    }
}
