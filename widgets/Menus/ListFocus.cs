namespace CharConsole.Widgets.Menus;

/// <summary>
/// Which of a menu's items has the focus, as they come and go. It asks only the items near the focus whether they are listed, so
/// that a long list costs no more than a short one.
/// </summary>
internal sealed class ListFocus
{
    private const int NoIndex = -1;

    private readonly List<MenuItem> _items = [];
    private MenuItem[] _source = [];
    private bool _repeats;
    private int _index;

    // The listed items on each side of the focus, at the last update.
    private MenuItem? _above;
    private MenuItem? _below;

    // Where the focus was when a whole list went, as it does at one failed reading. The focus returns there with the list.
    private Bookmark? _lost;

    /// <summary>Null while nothing is listed.</summary>
    public MenuItem? Item { get; private set; }

    public int Index => _index;

    /// <summary>Takes a menu's items. If it had others, the focus goes to the one with the same label.</summary>
    public void Load(MenuItem[] items, Moment moment)
    {
        _source = items;
        _repeats = Array.Exists(items, item => item is RepeatedItems);
        Expand(moment);
        if (Item is { } before && IndexOf(before) == NoIndex)
        {
            Item = ItemAt(FindByLabel(before.LastLabel, _index, moment)) ?? before;
            _above = null;
        }
    }

    /// <summary>Goes to the item with a label, or else to a place. Returns whether there is such a label.</summary>
    public bool Seek(string label, int index, Moment moment)
    {
        var found = FindByLabel(label, index, moment);
        _index = index;
        _lost = found == NoIndex && _repeats ? new(label, index, _items.Count) : null;
        Focus(found == NoIndex ? Successor(NoIndex, moment) : found, moment);
        return found != NoIndex;
    }

    /// <summary>Returns whether the item that had the focus still has it.</summary>
    public bool Update(Moment moment)
    {
        var wasRepeated = _repeats && Item is not null && IsRepeated(Item);
        if (_repeats)
        {
            Expand(moment);
        }

        if (ReturnToLost(moment))
        {
            return false;
        }

        var index = IndexOf(Item);
        var isKept = index != NoIndex && moment.Holds(_items[index].When);
        if (index == NoIndex && wasRepeated && !_items.Exists(IsNeighbour))
        {
            _lost ??= new(Item!.LastLabel, _index, _items.Count);
        }

        Focus(isKept ? index : Successor(index, moment), moment);
        return isKept;
    }

    /// <summary>Leaves the focus where it is even if a lost list comes back, since the user has acted on it there.</summary>
    public void ForgetLost() => _lost = null;

    /// <summary>Moves to the next listed item in a direction, 1 or -1. Returns whether there was one.</summary>
    public bool Move(int direction, bool wraps, Moment moment)
    {
        var next = Item is null ? NoIndex : Next(_index, direction, moment);
        if (next == NoIndex && wraps)
        {
            next = Next(direction > 0 ? -1 : _items.Count, direction, moment);
        }

        if (next != NoIndex)
        {
            Focus(next, moment);
        }

        return next != NoIndex;
    }

    /// <summary>Fills a list with the listed items in a direction from the focus, the nearest first.</summary>
    public void Collect(List<MenuItem> found, int direction, int max, Moment moment)
    {
        found.Clear();
        for (var index = _index; found.Count < max;)
        {
            index = Next(index, direction, moment);
            if (index == NoIndex)
            {
                return;
            }

            found.Add(_items[index]);
        }
    }

    private bool IsRepeated(MenuItem item) => Array.IndexOf(_source, item) < 0;

    // Whether it is another entry that was listed beside the focus.
    private bool IsNeighbour(MenuItem item) => (item.Identity == _above?.Identity || item.Identity == _below?.Identity) && IsRepeated(item);

    private bool ReturnToLost(Moment moment)
    {
        if (_lost is not { } lost || lost.ItemCount == _items.Count)
        {
            return false;
        }

        var found = FindByLabel(lost.Label, lost.Index, moment);
        if (found == NoIndex)
        {
            _lost = lost with { ItemCount = _items.Count };
            return false;
        }

        _lost = null;
        Focus(found, moment);
        return true;
    }

    private void Expand(Moment moment)
    {
        _items.Clear();
        foreach (var item in _source)
        {
            item.AddTo(_items, moment);
        }
    }

    private void Focus(int index, Moment moment)
    {
        Item = ItemAt(index);
        _index = Math.Max(0, index);
        _above = Item is null ? null : ItemAt(Next(index, -1, moment));
        _below = Item is null ? null : ItemAt(Next(index, 1, moment));
    }

    // An item that has appeared just above has taken the lost one's place, as Pause does Resume's. Else the next, or the last.
    private int Successor(int lost, Moment moment)
    {
        var place = lost != NoIndex ? lost : IndexOf(_below) is not NoIndex and var below ? below : Math.Min(_index, _items.Count);
        var above = Next(place, -1, moment);
        var isNew = Item is not null && above != NoIndex && (_above is null || IndexOf(_above) is not NoIndex and var old && above > old);
        var next = Next(place - 1, 1, moment);
        return isNew || next == NoIndex ? above : next;
    }

    // Of several, the nearest.
    private int FindByLabel(string label, int near, Moment moment) => Enumerable.Range(0, _items.Count)
        .Where(index => moment.Holds(_items[index].When) && _items[index].LabelNow(moment) == label)
        .DefaultIfEmpty(NoIndex)
        .MinBy(index => Math.Abs(index - near));

    private MenuItem? ItemAt(int index) => index == NoIndex ? null : _items[index];

    private int IndexOf(MenuItem? item)
    {
        if (item is null)
        {
            return NoIndex;
        }

        // Where it was, first, since one item may be listed twice.
        if (_index < _items.Count && _items[_index].Identity == item.Identity)
        {
            return _index;
        }

        for (var index = 0; index < _items.Count; index++)
        {
            if (_items[index].Identity == item.Identity)
            {
                return index;
            }
        }

        return NoIndex;
    }

    private int Next(int from, int direction, Moment moment)
    {
        for (var index = from + direction; index >= 0 && index < _items.Count; index += direction)
        {
            if (moment.Holds(_items[index].When))
            {
                return index;
            }
        }

        return NoIndex;
    }

    /// <param name="Label">The item's.</param>
    /// <param name="Index">Its place.</param>
    /// <param name="ItemCount">How many items there were when it was last looked for.</param>
    private readonly record struct Bookmark(string Label, int Index, int ItemCount);
}
