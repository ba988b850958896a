using System.Diagnostics.CodeAnalysis;

namespace CharConsole.Widgets.Menus;

/// <summary>An open menu's items, scrolled to its focus.</summary>
internal sealed class ItemList : Widget
{
    private readonly MenuSession _session;
    private readonly BackItem? _back;
    private readonly ListFocus _focus = new();
    private readonly List<MenuItem> _above = [];
    private readonly List<MenuItem> _below = [];
    private readonly ItemLine _line = new();
    private int _focusRow;

    public ItemList(Menu menu, MenuSession session)
    {
        _session = session;
        _back = session.Moment.HasBackItems && (session.IsOpen || !session.IsPermanent) ? new(session.Moment.Words.Back) : null;
        ReplaceMenu(menu);
    }

    public Menu Menu { get; private set; }

    /// <summary>Null while the list is empty.</summary>
    public MenuItem? Focus => _focus.Item;

    public int Index => _focus.Index;

    /// <summary>Follows its items. Returns whether the one that had the focus still has it.</summary>
    public bool KeepsFocus() => _focus.Update(_session.Moment);

    /// <summary>Goes on as the list of a menu that has been made again.</summary>
    [MemberNotNull(nameof(Menu))]
    public void ReplaceMenu(Menu menu)
    {
        Menu = menu;
        _focus.Load(_back is null ? menu.Build() : [.. menu.Build(), _back], _session.Moment);
    }

    /// <summary>Puts the focus on the item with a label, or else at a place. Returns whether there is such a label.</summary>
    public bool Seek(string label, int index)
    {
        _focusRow = index;
        return _focus.Seek(label, index, _session.Moment);
    }

    protected override void Draw(Canvas canvas)
    {
        if (Menu.HasHeading && canvas.Height > 1)
        {
            canvas.Write(0, 0, Menu.LabelNow(canvas.Moment));
            canvas = canvas.Slice(0, 1, canvas.Width, canvas.Height);
        }

        if (Focus is null)
        {
            canvas.Write(0, 0, canvas.Moment.Words.Empty);
            return;
        }

        _focus.Collect(_above, -1, canvas.Height, canvas.Moment);
        _focus.Collect(_below, 1, canvas.Height, canvas.Moment);

        // The focus keeps its row, unless that would leave rows empty at either end.
        var lastRow = canvas.Height - 1;
        _focusRow = Math.Min(Math.Clamp(_focusRow, Math.Max(0, lastRow - _below.Count), lastRow), _above.Count);
        var rowsBelow = Math.Min(lastRow - _focusRow, _below.Count);
        var scrolls = _above.Count + _below.Count > lastRow;
        for (var offset = -_focusRow; offset <= rowsBelow; offset++)
        {
            var item = offset < 0 ? _above[-offset - 1] : offset > 0 ? _below[offset - 1] : Focus;
            var row = _focusRow + offset;
            var mark = row == lastRow && _below.Count > rowsBelow ? "▼" : row == 0 && _above.Count > _focusRow ? "▲" : "";
            var label = item.LabelNow(canvas.Moment);
            var value = _session.Jobs.StatusText(item, item.ValueNow(canvas.Moment), canvas.Moment);
            var takesMark = _line.Draw(canvas.Slice(1, row, canvas.Width - 1, 1), label, value, isFocused: offset == 0, scrolls);
            canvas.Write(canvas.Width - 1, row, takesMark ? "" : mark);
        }

        canvas.Write(0, _focusRow, ">");
    }

    protected override bool OnKey(KeyPress press)
    {
        _focus.ForgetLost();
        if (press.Key == Key.Left || (Focus is null && press.Key == Key.Enter))
        {
            _session.Close(this);
        }
        else if (press.Key == Key.Enter || (press.Key == Key.Right && Focus is { OpensView: true }))
        {
            _session.Choose(Focus!);
        }
        else if (press.Move != 0 && _focus.Move(press.Move, _session.Moment.Wraps && press.Streak == 0, _session.Moment))
        {
            _focusRow += press.Move;
        }

        return press.Key is not (null or Key.Back);
    }
}
