namespace CharConsole.Widgets;

/// <summary>A menu's items, with the focus and the scroll position.</summary>
internal sealed class ItemList(Menu menu) : MenuView
{
    // A value keeps its place at the right while this much of its label can still be seen.
    private const int LeastLabel = 4;

    private static readonly Pace LabelPace = Pace.Default with { Mode = TickerMode.Bounce };

    // Indexes of the items whose condition holds.
    private readonly List<int> _listed = [];
    private readonly Marquee _marquee = new();
    private (string Label, string Value, string Both) _joined = ("", "", " ");
    private int _focus;
    private int _top;

    public override TimeSpan? Timeout => menu.Timeout;

    /// <summary>Null while the list is empty.</summary>
    public MenuItem? Focus => _listed.Count == 0 ? null : menu.Items[_focus];

    // An item that goes away leaves the focus to the next, or at the end to the one before.
    public override bool KeepsFocus(Moment moment)
    {
        _listed.Clear();
        for (var index = 0; index < menu.Items.Length; index++)
        {
            if (moment.Holds(menu.Items[index].When))
            {
                _listed.Add(index);
            }
        }

        var place = _listed.BinarySearch(_focus);
        _focus = place >= 0 || _listed.Count == 0 ? _focus : _listed[Math.Min(~place, _listed.Count - 1)];
        return place >= 0;
    }

    public override void Draw(Canvas canvas, MenuSession session)
    {
        if (Focus is null)
        {
            canvas.Write(0, 0, "(empty)");
            return;
        }

        var place = _listed.BinarySearch(_focus);
        _top = Math.Clamp(Math.Min(_top, _listed.Count - canvas.Height), Math.Max(0, place - canvas.Height + 1), place);
        var scrolls = _listed.Count > canvas.Height;
        for (var row = 0; row < Math.Min(canvas.Height, _listed.Count); row++)
        {
            var line = canvas.Slice(1, row, canvas.Width - (scrolls ? 2 : 1), 1);
            DrawItem(line, menu.Items[_listed[_top + row]], session, focused: _top + row == place);
        }

        canvas.Write(0, place - _top, ">");
        canvas.Write(canvas.Width - 1, 0, _top > 0 ? "▲" : "");
        canvas.Write(canvas.Width - 1, canvas.Height - 1, _top + canvas.Height < _listed.Count ? "▼" : "");
    }

    public override void Press(KeyPress press, MenuSession session)
    {
        if (press.Key == Key.Left || (Focus is null && press.Key == Key.Enter))
        {
            session.CloseTop();
        }
        else if (press.Key == Key.Enter || (press.Key == Key.Right && Focus is { LeadsOn: true }))
        {
            Focus!.Choose(session);
        }
        else if (Focus is not null)
        {
            _focus = _listed[Math.Clamp(_listed.BinarySearch(_focus) + press.Move, 0, _listed.Count - 1)];
        }
    }

    private void DrawItem(Canvas line, MenuItem item, MenuSession session, bool focused)
    {
        var (label, value) = (item.LabelNow(line.Moment), session.Jobs.Mark(item, line.Moment) ?? item.Value(line.Moment));
        var width = CellText.Width(value);
        var room = line.Width - (width == 0 ? 0 : width + 1);
        if (room >= Math.Min(LeastLabel, CellText.Width(label)))
        {
            line.Write(line.Width - width, 0, value);
            line = line.Slice(0, 0, room, 1);
        }
        else if (focused)
        {
            _joined = (_joined.Label, _joined.Value) == (label, value) ? _joined : (label, value, $"{label} {value}");
            _marquee.Draw(line, _joined.Both, LabelPace, identity: label);
            return;
        }
        else
        {
            // Without the mark, a cut address or number would read as another.
            line.Write(CellText.Width(label) + 1, 0, value);
            line.Write(line.Width - 1, 0, "…");
        }

        if (focused)
        {
            _marquee.Draw(line, label, LabelPace);
        }
        else
        {
            line.Write(0, 0, label);
        }
    }
}
