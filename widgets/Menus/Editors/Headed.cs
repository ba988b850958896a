namespace CharConsole.Widgets;

/// <summary>An editor or a question, under its item's label if the display has a row for that.</summary>
internal sealed class Headed : Widget
{
    private readonly MenuItem _item;

    public Headed(MenuItem item, Widget body)
    {
        _item = item;
        Children.Add(body);
    }

    /// <summary>Put after a label that does not end in it already.</summary>
    public string Suffix { get; init; } = "";

    protected override void Draw(Canvas canvas)
    {
        var top = canvas.Height > 1 ? 1 : 0;
        if (top > 0)
        {
            var label = _item.LabelNow(canvas.Moment);
            var end = canvas.Write(0, 0, label);
            canvas.Write(end, 0, label.EndsWith(Suffix, StringComparison.Ordinal) ? "" : Suffix);
        }

        canvas.Slice(0, top, canvas.Width, canvas.Height).Draw(Children[0]);
    }
}
