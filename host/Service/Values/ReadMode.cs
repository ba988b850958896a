namespace CharConsole.Service.Values;

/// <summary>How much of the world a panel's sources see.</summary>
internal enum ReadMode
{
    /// <summary>Each is read as often as its rules say.</summary>
    Continuous,

    /// <summary>Each is read once, on the real clock, before the first frame. Any later reading gives the same.</summary>
    Once,

    /// <summary>None is read.</summary>
    Never,
}
