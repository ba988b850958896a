namespace CharConsole;

/// <summary>How a change of a setting has ended. One that is refused or fails throws instead.</summary>
public enum ChangeOutcome
{
    /// <summary>Its actions have succeeded, and a saved setting has been written unless it has a <see cref="Setting.SaveError"/>.</summary>
    Applied,

    /// <summary>A newer change took its place while it waited, so it never ran.</summary>
    Replaced,

    /// <summary>The setting had that value already, and the caller asked for such a change to be skipped.</summary>
    Unchanged,

    /// <summary>It was asked for by the setting's own running change, and so it will run only after the caller has returned.</summary>
    Queued,
}
