namespace CharConsole.Widgets;

/// <summary>
/// Which of a menu's items has the focus, as they come and go. It asks only the items near the focus whether they are listed, so
/// that a long list costs no more than a short one.
/// </summary>
internal sealed class ListFocus
{
    private const int Nowhere = -1;

    private readonly List<MenuItem> _items = [];
    private MenuItem[] _source = [];
    private bool _repeats;
    private int _index;

    // The listed items on each side of the focus, at the last update.
    private MenuItem? _above;
    private MenuItem? _below;

    /// <summary>Null while nothing is listed.</summary>
    public MenuItem? Item { get; private set; }

    public int Index => _index;

    /// <summary>Takes a menu's items. If it had others, the focus goes to the one with the same label.</summary>
    public void Load(MenuItem[] items, Moment moment)
    {
        _source = items;
        _repeats = Array.Exists(items, item => item is RepeatedItems);
        Expand(moment);
        if (Item is { } before && IndexOf(before) == Nowhere)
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
        Focus(found == Nowhere ? Successor(Nowhere, moment) : found, moment);
        return found != Nowhere;
    }

    /// <summary>Returns whether the item that had the focus still has it.</summary>
    public bool Update(Moment moment)
    {
        if (_repeats)
        {
            Expand(moment);
        }

        var index = IndexOf(Item);
        var isKept = index != Nowhere && moment.Holds(_items[index].When);
        Focus(isKept ? index : Successor(index, moment), moment);
        return isKept;
    }

    /// <summary>Moves to the next listed item in a direction, 1 or -1. Returns whether there was one.</summary>
    public bool Move(int direction, bool wraps, Moment moment)
    {
        var next = Item is null ? Nowhere : Next(_index, direction, moment);
        if (next == Nowhere && wraps)
        {
            next = Next(direction > 0 ? -1 : _items.Count, direction, moment);
        }

        if (next != Nowhere)
        {
            Focus(next, moment);
        }

        return next != Nowhere;
    }

    /// <summary>Fills a list with the listed items in a direction from the focus, the nearest first.</summary>
    public void Collect(List<MenuItem> found, int direction, int most, Moment moment)
    {
        found.Clear();
        for (var index = _index; found.Count < most;)
        {
            index = Next(index, direction, moment);
            if (index == Nowhere)
            {
                return;
            }

            found.Add(_items[index]);
        }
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
        var place = lost != Nowhere ? lost : IndexOf(_below) is not Nowhere and var below ? below : Math.Min(_index, _items.Count);
        var above = Next(place, -1, moment);
        var isNew = Item is not null && above != Nowhere && (_above is null || IndexOf(_above) is not Nowhere and var old && above > old);
        var next = Next(place - 1, 1, moment);
        return isNew || next == Nowhere ? above : next;
    }

    // Of several, the nearest.
    private int FindByLabel(string label, int near, Moment moment) => Enumerable.Range(0, _items.Count)
        .Where(index => moment.Holds(_items[index].When) && _items[index].LabelNow(moment) == label)
        .DefaultIfEmpty(Nowhere)
        .MinBy(index => Math.Abs(index - near));

    private MenuItem? ItemAt(int index) => index == Nowhere ? null : _items[index];

    private int IndexOf(MenuItem? item)
    {
        if (item is null)
        {
            return Nowhere;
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

        return Nowhere;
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

        return Nowhere;
    }
}
