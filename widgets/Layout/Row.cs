namespace CharConsole;

/// <summary>
/// Widgets side by side. When they do not fit, those with a <see cref="Widget.Width"/> or an alignment keep their size and
/// plain text is cut, the last first.
/// </summary>
/// <param name="widgets">From the left.</param>
public sealed class Row(params Widget[] widgets) : Group(widgets)
{
    private protected override int? OwnHeight
    {
        get
        {
            int? tallest = 0;
            foreach (var widget in Widgets)
            {
                tallest = widget.Rows is null || tallest is null ? null : Math.Max(tallest.Value, widget.Rows.Value);
            }

            return Widgets.Length == 0 ? 1 : tallest;
        }
    }

    /// <inheritdoc/>
    protected override void Draw(Canvas canvas)
    {
        var (firm, plain, flexible, aligned) = (0, 0, 0, 0);
        foreach (var widget in Widgets)
        {
            flexible += widget.Columns is null ? 1 : 0;
            aligned += Spreads(widget) ? 1 : 0;
            (firm, plain) = IsPlain(widget) ? (firm, plain + widget.Columns!.Value) : (firm + (widget.Columns ?? 0), plain);
        }

        var plainRoom = Math.Clamp(canvas.Width - firm, 0, plain);
        var spare = Math.Max(0, canvas.Width - firm - plainRoom);
        var sharers = flexible > 0 ? flexible : aligned;
        var column = sharers == 0 ? canvas.Indent(firm + plainRoom, Align) : 0;
        foreach (var widget in Widgets)
        {
            var width = IsPlain(widget) ? Math.Min(widget.Columns!.Value, plainRoom) : widget.Columns ?? 0;
            plainRoom -= IsPlain(widget) ? width : 0;
            width += (flexible > 0 ? widget.Columns is null : Spreads(widget)) ? Share(ref spare, ref sharers) : 0;
            widget.Render(canvas.Slice(column, 0, width, widget.Rows ?? canvas.Height));
            column += width;
        }
    }

    private static bool IsPlain(Widget widget) => widget is { Width: null, Align: Align.Left, Columns: not null };

    private static bool Spreads(Widget widget) => widget is { IsShown: true, Width: null, Align: not Align.Left, Columns: not null };
}
