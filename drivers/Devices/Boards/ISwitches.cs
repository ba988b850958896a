namespace CharConsole.Devices.Boards;

/// <summary>A switch on a GPIO line. The line is pulled away from whichever rail the switch joins it to.</summary>
internal readonly record struct SwitchLine(int Line, bool ActiveHigh)
{
    /// <summary>For the pulls to charge the wires, and any capacitor across a switch.</summary>
    public static readonly TimeSpan ChargingTime = TimeSpan.FromMilliseconds(10);
}

/// <summary>A switch closing or opening, and when by the panel's clock.</summary>
internal readonly record struct LineEdge(int Line, bool IsClosed, long Timestamp);

/// <summary>The opened switches of one chip. One thread uses it, and any call may throw.</summary>
internal interface ISwitches : IDisposable
{
    bool WasClosedAtStart(int line);

    /// <summary>Sleeps until there is an edge, the limit has passed, or the panel stops. It may return early.</summary>
    void Wait(TimeSpan? limit);

    /// <summary>Takes every edge up to now, oldest first.</summary>
    List<LineEdge> TakeEdges();
}

/// <summary>A chip will not give some of its lines, though it may give the others.</summary>
internal sealed class LineRefusedException(string message) : IOException(message);
