namespace CharConsole.Devices.Inputs;

/// <summary>Turns the changes of switch contacts into keys. It has no clock: the caller gives it the time.</summary>
internal interface IKeyDecoder
{
    /// <summary>Takes a change of any line, and ignores those that are not its own. It has been polled up to then.</summary>
    void Change(int line, bool closed, TimeSpan now, KeyReporter keys);

    /// <summary>Reports whatever has fallen due. Returns when to ask again; null for not before a change.</summary>
    TimeSpan? Poll(TimeSpan now, KeyReporter keys);
}
