using CharConsole.Service.Values;
using CharConsole.Widgets.Menus;

namespace CharConsole.Service.Settings;

/// <summary>
/// Saves one setting, and tells each change's caller only once that is on disk, so that what a user has seen confirmed survives a power
/// cut. A disk that hangs or fails is no failure of the change, and holds up no later one.
/// </summary>
internal sealed class SettingSaver(string name, ValueContext context, SettingsStorage storage)
{
    // A followed value may never stop changing, and each write wears an SD card.
    private static readonly TimeSpan FollowedDelay = TimeSpan.FromSeconds(10);

    private readonly List<(SettingChange Change, Job Write)> _saving = [];
    private (object Value, TimeSpan DueAt)? _followed;

    public bool IsIdle => _saving.Count == 0 && _followed is null;

    /// <summary>Saves a value now.</summary>
    /// <param name="value">The setting's.</param>
    /// <param name="change">Ended when the write has; null if nobody is waiting.</param>
    /// <param name="limit">How long that caller may be kept waiting.</param>
    public void Save(object value, SettingChange? change = null, TimeSpan limit = default)
    {
        _followed = null;
        var written = storage.Put(name, value);
        if (change is null || written.IsCompleted)
        {
            change?.End(ChangeOutcome.Applied);
            return;
        }

        var write = new Job(context.Moment.Elapsed, limit) { Name = name, Kind = JobKind.Background };
        context.Jobs.Watch(write, written, context.Moment);
        _saving.Add((change, write));
    }

    /// <summary>Saves a followed value once it has stopped changing.</summary>
    public void SaveLater(object value) => _followed = (value, context.Moment.Elapsed + FollowedDelay);

    public bool HasChangeBy(MenuItem item)
    {
        foreach (var (change, _) in _saving)
        {
            if (change.Item?.Item.Identity == item.Identity)
            {
                return true;
            }
        }

        return false;
    }

    public void Update()
    {
        for (var index = _saving.Count - 1; index >= 0; index--)
        {
            var (change, write) = _saving[index];
            if (write.Task.IsCompleted || write.IsOverdue(context.Moment))
            {
                _saving.RemoveAt(index);
                change.End(ChangeOutcome.Applied);
            }
        }

        if (_followed is var (value, dueAt) && context.Moment.Reached(dueAt))
        {
            Save(value);
        }
    }

    /// <summary>At the stop, saves what was being put off. Its callers are told when the storage has closed.</summary>
    public void Flush()
    {
        if (_followed is var (value, _))
        {
            Save(value);
        }
    }

    /// <summary>Tells the callers that are still waiting, once the storage has had its last try.</summary>
    public void EndAll()
    {
        _saving.ForEach(saving => saving.Change.End(ChangeOutcome.Applied));
        _saving.Clear();
    }
}
