namespace CharConsole.Service.Settings;

/// <summary>The changes of one setting that have yet to be applied: the one that is running, and those that wait behind it.</summary>
internal sealed class ChangeQueue
{
    private readonly List<SettingChange> _waiting = [];

    /// <summary>Null if none is running, or if the one that is has been given up on.</summary>
    public SettingChange? Running { get; set; }

    public bool HasWaiting => _waiting.Count > 0;

    /// <summary>The change whose value the panel shows; null if there is none.</summary>
    public SettingChange? Latest => HasWaiting ? _waiting[^1] : Running;

    /// <summary>Puts a change last. It takes the place of one that is waiting for the same target, which is told so.</summary>
    public void Add(SettingChange change)
    {
        if (_waiting.Find(waiting => waiting.Target == change.Target) is { } older)
        {
            _waiting.Remove(older);
            older.End(ChangeOutcome.Replaced);
        }

        _waiting.Add(change);
    }

    public SettingChange TakeNext()
    {
        var next = _waiting[0];
        _waiting.RemoveAt(0);
        return next;
    }

    public bool HasWaitingFor(object? target) => _waiting.Exists(waiting => waiting.Target == target);

    public bool HasChangeBy(MenuItem item)
    {
        foreach (var change in _waiting)
        {
            if (change.Item?.Item.Identity == item.Identity)
            {
                return true;
            }
        }

        return Running?.Item?.Item.Identity == item.Identity;
    }
}
