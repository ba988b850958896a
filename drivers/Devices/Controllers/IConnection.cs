namespace CharConsole.Devices.Controllers;

/// <summary>A started display, until its bus fails. One thread uses it, and any call may throw.</summary>
internal interface IConnection : IDisplay, IDisposable
{
    /// <summary>The bytes sent so far.</summary>
    long Writes { get; }

    /// <summary>How often repair has written its memory again.</summary>
    long Rewrites { get; }

    /// <summary>Whether reads are allowed, and the display did not answer the last one.</summary>
    bool IsUnanswered { get; }

    /// <summary>How long the display ignores the bus after a power cut.</summary>
    TimeSpan PowerUpDelay { get; }

    /// <summary>Does any deferred work that is due. Returns how long until the next; null if there is none.</summary>
    TimeSpan? RunDeferred() => null;

    /// <summary>Whether a repair has steps still to take.</summary>
    bool IsRepairing { get; }

    /// <summary>Says where to report the events that the display sends by itself. They may come on any thread.</summary>
    /// <param name="keys">For the module's own keys.</param>
    /// <param name="lost">Told why, if the display goes away between two calls.</param>
    void Attach(KeyReporter? keys, Action<Exception> lost)
    {
    }

    /// <summary>Takes a repair's first step.</summary>
    /// <param name="allowsRiskyResync">Whether it may resynchronise a chip that can come to harm by that.</param>
    void BeginRepair(bool allowsRiskyResync);

    /// <summary>Takes its next, which is short enough for frames to be sent in between.</summary>
    void ContinueRepair();
}
