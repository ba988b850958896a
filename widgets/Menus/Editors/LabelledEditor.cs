using CharConsole.Widgets.Texts;

namespace CharConsole.Widgets.Menus;

/// <summary>An editor or a question, under its item's label if the display has a row for that.</summary>
internal sealed class LabelledEditor : Widget
{
    private readonly MenuItem _item;
    private readonly Marquee _marquee = new();
    private string? _label;
    private string _heading = "";

    public LabelledEditor(MenuItem item, Widget body)
    {
        _item = item;
        Children.Add(body);
    }

    /// <summary>Put after a label that does not end in it already.</summary>
    public string Suffix { get; init; } = "";

    public bool TakesText => Children[0] is TextEditor;

    protected override void Draw(Canvas canvas)
    {
        var top = canvas.Height > 1 ? 1 : 0;
        if (top > 0)
        {
            var label = _item.LabelNow(canvas.Moment);
            if (label != _label)
            {
                _label = label;
                _heading = label.EndsWith(Suffix, StringComparison.Ordinal) ? label : label + Suffix;
            }

            // Cut short, a question about one network or disk could read as about another.
            _marquee.Draw(canvas.Slice(0, 0, canvas.Width, 1), _heading, ScrollTiming.Label);
        }

        canvas.Slice(0, top, canvas.Width, canvas.Height).Draw(Children[0]);
    }
}
