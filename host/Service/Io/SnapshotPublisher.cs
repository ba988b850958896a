using CharConsole.Devices.Emulation;

namespace CharConsole.Service;

/// <summary>All that a window shows of a panel at one moment.</summary>
/// <param name="Glass">The emulated glass.</param>
/// <param name="Traffic">What the last frame took.</param>
/// <param name="TakesText">Whether an editor is taking text.</param>
/// <param name="NamedKeys">The panel's keys beyond the usual.</param>
/// <param name="Fault">Why the real display cannot be reached.</param>
internal sealed record PanelSnapshot(Glass Glass, Traffic Traffic, bool TakesText, IReadOnlyList<KeyPress> NamedKeys, string? Fault);

/// <summary>Keeps the newest sight of a panel for other threads. The loop never waits for them, and runs none of their code.</summary>
internal sealed class SnapshotPublisher
{
    private volatile PanelSnapshot? _newest;
    private volatile TaskCompletionSource _changed = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private long _frame;

    /// <summary>Null until the loop's next step.</summary>
    public PanelSnapshot? Newest => _newest;

    /// <summary>Ends at the next change. Take it before <see cref="Newest"/>, so that none is missed.</summary>
    public Task Changed => _changed.Task;

    /// <summary>Called on the loop at each step, with the number of the frame on show.</summary>
    public void Check(PanelEngine engine, long frame, IReadOnlyList<KeyPress> namedKeys)
    {
        var takesText = engine.ViewSelector.TakesText;
        var fault = engine.Hardware?.Display.Link.Fault;
        if (_newest is { } last && frame == _frame && last.TakesText == takesText && last.NamedKeys == namedKeys && last.Fault == fault)
        {
            return;
        }

        _frame = frame;
        _newest = new(engine.Look(), engine.Emulator.LastFrame, takesText, namedKeys, fault);
        var changed = _changed;
        _changed = new(TaskCreationOptions.RunContinuationsAsynchronously);
        changed.SetResult();
    }
}
