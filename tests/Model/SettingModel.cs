namespace CharConsole.Tests.Model;

/// <summary>An item that has a command of its own. A reload makes a key's item anew.</summary>
internal sealed record Target(string Program, int Reloads);

/// <summary>A change as the model has it.</summary>
/// <param name="Value">In its one spelling.</param>
/// <param name="Target">The item whose own command follows the setting's; null if there is none.</param>
internal sealed record Change(string Value, Target Target)
{
    /// <summary>"Applied", "Replaced" or "Failed"; null until it ends.</summary>
    public string Outcome { get; set; }
}

/// <summary>What a setting must do, by the manual. It knows nothing of how the panel does it. Times are whole seconds.</summary>
/// <param name="name">The setting's.</param>
/// <param name="fallback">Its default.</param>
/// <param name="commands">The descriptions of the commands that apply a change, in order.</param>
internal sealed class SettingModel(string name, string fallback, Func<Change, string[]> commands)
{
    public const int TimeLimit = 10;

    private readonly List<Change> _waiting = [];
    private Change _running;
    private int _commandsDone;
    private int _deadline;

    /// <summary>Raised with each value that has been applied.</summary>
    public event Action<string> Committed;

    public string Name => name;

    public bool IsSaved { get; init; }

    public int? Max { get; set; }

    /// <summary>Null until a value has been applied, restored or followed.</summary>
    public string Applied { get; private set; }

    public string Saved { get; private set; }

    /// <summary>How many failures the user must have been shown.</summary>
    public int Notices { get; set; }

    /// <summary>The latest change that has not ended, or else what was applied; null if there is neither.</summary>
    public string Chosen => (_waiting.LastOrDefault() ?? (_running is { Outcome: null } ? _running : null))?.Value ?? Applied;

    public string Shown => Chosen ?? fallback;

    /// <summary>The one command that may be running; null for none.</summary>
    public string Command => _running is null ? null : commands(_running)[_commandsDone];

    public bool Allows(string value) => Max is null || int.Parse(value, null) <= Max;

    public Change Request(string value, Target target, int now)
    {
        var change = new Change(value, target);
        var older = _waiting.FindIndex(waiting => waiting.Target == target);
        if (older >= 0)
        {
            _waiting[older].Outcome = "Replaced";
            _waiting.RemoveAt(older);
        }

        _waiting.Add(change);
        StartNext(now);
        return change;
    }

    public void EndCommand(bool succeeds, int now)
    {
        var change = _running;
        var isLast = _commandsDone == commands(change).Length - 1;
        if (succeeds && !isLast && change.Outcome is null)
        {
            _commandsDone++;
            return;
        }

        _running = null;
        if (succeeds && isLast)
        {
            Commit(change);
        }
        else if (change.Outcome is null)
        {
            Fail(change);
        }

        StartNext(now);
    }

    /// <summary>A change fails at its time limit. If its command hangs on, those behind it fail at each further limit.</summary>
    public void Tick(int now)
    {
        if (_running is null || now < _deadline)
        {
            return;
        }

        _deadline = now + TimeLimit;
        if (_running.Outcome is null)
        {
            Fail(_running);
            return;
        }

        while (_waiting.Count > 0)
        {
            Fail(TakeNext());
        }
    }

    public void Follow(string value)
    {
        Applied = value;
        Saved = IsSaved ? value : null;
    }

    /// <summary>A value that new bounds do not allow gives way to the default, and stays saved.</summary>
    public void Reload()
    {
        if (Applied is null || !Allows(Applied))
        {
            Applied = Saved is not null && Allows(Saved) ? Saved : null;
        }
    }

    public void Restart()
    {
        _waiting.ForEach(change => change.Outcome = "Failed");
        _waiting.Clear();
        _running?.Outcome ??= "Failed";
        _running = null;
        Applied = null;
        Reload();
    }

    private void StartNext(int now)
    {
        while (_running is null && _waiting.Count > 0)
        {
            var change = TakeNext();
            if (!Allows(change.Value))
            {
                Fail(change);
            }
            else if (commands(change).Length == 0)
            {
                Commit(change);
            }
            else
            {
                _running = change;
                _commandsDone = 0;
                _deadline = now + TimeLimit;
            }
        }
    }

    private Change TakeNext()
    {
        var next = _waiting[0];
        _waiting.RemoveAt(0);
        return next;
    }

    private void Commit(Change change)
    {
        change.Outcome ??= "Applied";
        Follow(change.Value);
        Committed?.Invoke(change.Value);
    }

    // The user is not told of a failure that a newer change for the same target is about to put right.
    private void Fail(Change change)
    {
        change.Outcome = "Failed";
        Notices += _waiting.Exists(waiting => waiting.Target == change.Target) ? 0 : 1;
    }
}
