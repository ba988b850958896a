namespace CharConsole.Widgets.Menus;

/// <summary>Who waits for a job to end.</summary>
internal enum JobKind
{
    /// <summary>A change to the world. The panel's stop waits for it, and so does a test panel.</summary>
    Action,

    /// <summary>A read or a write that changes nothing for the user. A test panel waits for it.</summary>
    Background,

    /// <summary>A source that keeps running. Nothing waits for it.</summary>
    Stream,
}
