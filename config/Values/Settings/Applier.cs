using System.Diagnostics.CodeAnalysis;
using Fluid.Values;

namespace CharConsole.Config;

/// <summary>Carries out users' changes to one setting: one at a time, the latest winning, and back again if it fails.</summary>
[SuppressMessage("Design", "CA1001", Justification = "No wait handle is asked for, and its tokens' sources have no timers.")]
internal sealed class Applier(Setting setting, ValueStore values)
{
    private readonly SemaphoreSlim _turn = new(1);
    private volatile CancellationTokenSource? _latest;

    // What a failure goes back to. Null if the setting had only its default, which it must then go on following.
    private FluidValue? _good;

    /// <summary>Whether a change is waiting or being applied.</summary>
    public bool IsBusy => _latest is not null;

    /// <summary>The same setting's in the file's next version, which a change that outlasts a reload must reach.</summary>
    public Applier? Successor { get; set; }

    /// <summary>Sets it, on the loop. What it returns must then be run, unless another change follows first.</summary>
    /// <param name="value">The new value.</param>
    /// <param name="then">The actions of the item that made the change, which come after the setting's own.</param>
    public PreparedAction Change(FluidValue value, Func<string, PreparedAction>? then = null)
    {
        var own = setting.ActionFactory is { } factory ? text => factory(new(values), text) : default(Func<string, PreparedAction>);
        List<Func<string, PreparedAction>> steps = [.. new[] { own, then }.OfType<Func<string, PreparedAction>>()];
        _good = IsBusy ? _good : setting.CatchUp();
        values.Set(setting, value);
        if (steps is [] && setting.Follower is null)
        {
            Supersede(null);
            return AwaitSaved;
        }

        var change = new CancellationTokenSource();
        Supersede(change);
        return stop => Task.WhenAll(AwaitSaved(stop), Apply(change, value, steps, stop));
    }

    // One that is still waiting for its turn leaves at once, or a flood would pile up behind a slow action.
    private void Supersede(CancellationTokenSource? change) => _ = Interlocked.Exchange(ref _latest, change)?.CancelAsync();

    // A disk that hangs is no failure of the change, and must not keep its action from ending.
    private async Task AwaitSaved(CancellationToken stop) =>
        await values.Saved.WaitAsync(stop).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

    private async Task Apply(CancellationTokenSource change, FluidValue value, List<Func<string, PreparedAction>> steps, CancellationToken stop)
    {
        var hasTurn = false;
        var isApplied = false;
        try
        {
            using var waiting = CancellationTokenSource.CreateLinkedTokenSource(stop, change.Token);
            await _turn.WaitAsync(waiting.Token);
            hasTurn = true;
            if (_latest == change)
            {
                await ActionSteps.InOrder(values, steps.Select(step => (Func<PreparedAction>)(() => step(value.ToStringValue()))), stop);
                isApplied = true;
            }
        }
        catch (Exception) when (_latest != change)
        {
            // The one that has replaced it will say how things stand.
        }
        finally
        {
            await values.OnLoop(() => End(change, value, isApplied)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            if (hasTurn)
            {
                _turn.Release();
            }
        }
    }

    private void End(CancellationTokenSource change, FluidValue value, bool isApplied)
    {
        _good = isApplied ? value : _good;
        if (_latest != change)
        {
            return;
        }

        _latest = null;
        if (!isApplied)
        {
            GoBack(value, _good);
        }

        values.Invalidate(setting);
        setting.Follower?.Hold();
    }

    private void GoBack(FluidValue failed, FluidValue? good)
    {
        if (Successor is not null)
        {
            Successor.GoBack(failed, good);
        }
        else if (!IsBusy && setting.Chosen is { } chosen && chosen.Type == failed.Type && Comparison.AreEqual(chosen, failed))
        {
            values.Set(setting, good);
        }
    }
}
