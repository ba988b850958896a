using CharConsole.Control.Protocol;

namespace CharConsole.Control.Commands;

/// <summary>The `set` message: changes a setting, and tells the caller how that change has ended.</summary>
internal sealed class SetCommand(Panel panel, TimeProvider time)
{
    // Well within the time that a client waits for its reply.
    private static readonly TimeSpan ApplyTimeout = TimeSpan.FromSeconds(8);

    // A panel that has stopped has ended all of its changes, unless its loop is stuck. Their tasks may take a moment to show that.
    private static readonly TimeSpan StoppedTimeout = TimeSpan.FromMilliseconds(500);

    /// <param name="name">The setting's name.</param>
    /// <param name="text">Its new value.</param>
    /// <param name="stopped">Cancelled once the panel's service has stopped.</param>
    /// <exception cref="ArgumentException">There is no such setting, or it refuses the value.</exception>
    public async Task<Reply> Run(string name, string text, CancellationToken stopped)
    {
        try
        {
            using var timeout = new CancellationTokenSource(ApplyTimeout, time);
            var (setting, change) = await panel.InvokeAsync(() => Begin(name, text)).ConfigureAwait(false);
            using var limit = CancellationTokenSource.CreateLinkedTokenSource(timeout.Token, stopped);
            var hasEnded = await BoundedWait.Until(change, limit.Token).ConfigureAwait(false);
            if (!hasEnded && !stopped.IsCancellationRequested)
            {
                return Pending(name);
            }

            if (!await BoundedWait.AtMost(change, StoppedTimeout, CancellationToken.None).ConfigureAwait(false))
            {
                return Failed(name, panel.Moment.Words.Cancelled);
            }

            return await change.ConfigureAwait(false) == ChangeOutcome.Replaced ? Replaced(name) : Applied(setting);
        }
        catch (PanelException error)
        {
            return Failed(name, error.Message);
        }
        catch (OperationCanceledException)
        {
            return Failed(name, panel.Moment.Words.Cancelled);
        }
    }

    private static Reply Applied(Setting setting) => new(true)
    {
        Warning = setting.SaveError is { } error ? $"{setting.Name} is set, but not saved: {error}" : null,
    };

    private static Reply Replaced(string name) =>
        new(true) { Outcome = "replaced", Warning = $"a newer change of {name} replaced this one before it was applied" };

    private static Reply Pending(string name) => new(true) { Outcome = "pending", Warning = $"{name} is set, and is still being applied" };

    private static Reply Failed(string name, string cause) => Reply.Failure($"{name} failed, and is as it was: {cause}");

    // This runs on the panel's thread, so a change is never reported as pending unless the panel has taken it.
    private (Setting Setting, Task<ChangeOutcome> Change) Begin(string name, string text)
    {
        switch (panel.Values.Find(name))
        {
            case Setting setting:
                return (setting, setting.SetTextAsync(text));
            case null:
                var names = panel.Values.All.OfType<Setting>().Select(known => known.Name);
                throw new ArgumentException($"{name} is not a setting; {Spelling.Hint(name, names)}");
            default:
                throw new ArgumentException($"{name} cannot be set; only a value with a default can");
        }
    }
}
