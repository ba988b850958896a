using CharConsole.Widgets.Drawing;

namespace CharConsole;

/// <summary>Text, fixed or live. Any Unicode will do: each character takes one cell, from the ROM or drawn.</summary>
/// <param name="text">Read for each frame.</param>
public sealed class Text(Func<string?> text) : Widget
{
    private string _text = "";
    private int _width;

    /// <summary>Fixed text.</summary>
    public Text(string text)
        : this(() => text)
    {
    }

    /// <summary>
    /// Breaks it into lines at spaces and newlines. It then takes a share of the row's width and, unless it has a
    /// <see cref="Widget.Height"/>, of the screen's free rows.
    /// </summary>
    public bool Wrap { get; set; }

    /// <inheritdoc/>
    protected override int? PreferredWidth => Wrap ? null : _width;

    /// <inheritdoc/>
    protected override int? PreferredHeight => Wrap ? null : 1;

    /// <summary>Text that is formatted only when its value changes, so that a steady frame allocates nothing.</summary>
    public static Text From<T>(Func<T> value, Func<T, string> format)
    {
        var last = default(T);
        var text = default(string);
        return new(() =>
        {
            var now = value();
            if (text is null || !EqualityComparer<T>.Default.Equals(now, last))
            {
                text = format(now);
                last = now;
            }

            return text;
        });
    }

    /// <inheritdoc/>
    protected override void Draw(Canvas canvas)
    {
        if (!Wrap)
        {
            canvas.Write(canvas.Indent(_width, Align), 0, _text);
            return;
        }

        ReadOnlySpan<char> rest = _text;
        for (var row = 0; row < canvas.Height; row++)
        {
            WordWrap.DrawNext(canvas, row, _text, ref rest, Align);
        }
    }

    /// <inheritdoc/>
    protected override void Update(Moment moment)
    {
        var now = text() ?? "";
        if (now != _text)
        {
            _text = now;
            _width = CellText.Width(now);
        }
    }
}
