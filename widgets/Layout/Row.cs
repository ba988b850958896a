using System.Runtime.CompilerServices;

namespace CharConsole;

/// <summary>
/// Widgets side by side. When they do not fit, those with a <see cref="Widget.Width"/> or an alignment keep their size and
/// plain text is cut, the last first.
/// </summary>
/// <param name="widgets">From the left.</param>
public sealed class Row(params Widget[] widgets) : Group(widgets)
{
    /// <summary>A label and then live text, as in <c>new Row("CPU ", () => $"{load}%")</c>.</summary>
    /// <param name="label">At the left.</param>
    /// <param name="text">Read for each frame.</param>
    /// <param name="rest">Whatever follows.</param>
    [OverloadResolutionPriority(-1)]
    public Row(Widget label, Func<string?> text, params Widget[] rest)
        : this([label, new Text(text), .. rest])
    {
    }

    /// <summary>Live text, as in <c>new Row(() => $"{load}%")</c>.</summary>
    /// <param name="text">Read for each frame.</param>
    /// <param name="rest">Whatever follows.</param>
    [OverloadResolutionPriority(-1)]
    public Row(Func<string?> text, params Widget[] rest)
        : this([new Text(text), .. rest])
    {
    }

    /// <inheritdoc/>
    protected override int? PreferredHeight
    {
        get
        {
            var tallest = Widgets.Length == 0 ? 1 : 0;
            foreach (var widget in Widgets)
            {
                if (widget.MeasuredHeight is not { } height)
                {
                    return null;
                }

                tallest = Math.Max(tallest, height);
            }

            return tallest;
        }
    }

    /// <inheritdoc/>
    protected override void Draw(Canvas canvas)
    {
        var request = WidthRequest.Of(Widgets);
        var plainRoom = Math.Clamp(canvas.Width - request.Fixed, 0, request.Plain);
        var spare = Math.Max(0, canvas.Width - request.Fixed - plainRoom);
        var sharers = request.Flexible > 0 ? request.Flexible : request.Aligned;
        var column = sharers == 0 ? canvas.Indent(request.Fixed + plainRoom, Align) : 0;
        foreach (var widget in Widgets)
        {
            var width = widget.MeasuredWidth ?? 0;
            if (IsPlain(widget))
            {
                width = Math.Min(width, plainRoom);
                plainRoom -= width;
            }

            if (request.Flexible > 0 ? widget.MeasuredWidth is null : Spreads(widget))
            {
                width += Share(ref spare, ref sharers);
            }

            canvas.Slice(column, 0, width, widget.MeasuredHeight ?? canvas.Height).Draw(widget);
            column += width;
        }
    }

    private static bool IsPlain(Widget widget) => widget is { Width: null, Align: Align.Left, MeasuredWidth: not null };

    private static bool Spreads(Widget widget) => widget is { IsShown: true, Width: null, Align: not Align.Left, MeasuredWidth: not null };

    /// <param name="Fixed">The cells of the widgets that keep their size.</param>
    /// <param name="Plain">The cells of the text that may be cut.</param>
    /// <param name="Flexible">How many widgets want a share of what is left.</param>
    /// <param name="Aligned">How many would spread into it if none did.</param>
    private record struct WidthRequest(int Fixed, int Plain, int Flexible, int Aligned)
    {
        public static WidthRequest Of(Widget[] widgets)
        {
            var request = default(WidthRequest);
            foreach (var widget in widgets)
            {
                var width = widget.MeasuredWidth ?? 0;
                request.Fixed += IsPlain(widget) ? 0 : width;
                request.Plain += IsPlain(widget) ? width : 0;
                request.Flexible += widget.MeasuredWidth is null ? 1 : 0;
                request.Aligned += Spreads(widget) ? 1 : 0;
            }

            return request;
        }
    }
}
