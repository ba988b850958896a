using System.Diagnostics;
using Fluid.Values;

namespace CharConsole.Config;

/// <summary>A command, a file or a web page, read at intervals and whenever it is asked to be. Readings never overlap.</summary>
/// <param name="read">Makes one reading.</param>
/// <param name="every"><see cref="Timeout.InfiniteTimeSpan"/> for only when asked.</param>
/// <param name="timeout">How long a reading may take.</param>
internal sealed class PolledSource(Func<CancellationToken, Task<string>> read, TimeSpan every, TimeSpan timeout) : Source
{
    private static readonly TimeSpan FirstRetry = TimeSpan.FromSeconds(1);

    // For one that has no interval to back off to.
    private static readonly TimeSpan MaxRetryDelay = TimeSpan.FromMinutes(5);

    // A knob changes its setting many times a second, and a price on the same screen must not be fetched as often.
    private static readonly TimeSpan BetweenSlightDoubts = TimeSpan.FromSeconds(2);

    private readonly AsyncSignal _signal = new();
    private volatile bool _isDue;
    private volatile bool _isDoubted;
    private volatile bool _isSlightlyDoubted;
    private volatile bool _wasRefused;
    private volatile Round _round = new(0);
    private long _goodSince;
    private TimeSpan _restsUntil;

    /// <summary>When the reading that gave its value began, as a <see cref="Stopwatch"/> timestamp.</summary>
    public long GoodSince => Volatile.Read(ref _goodSince);

    public override FluidValue Read(Clock clock)
    {
        // Filling in a request is no use of it by the user, and must not log in again.
        if (Store?.Secrets.IsRevealing != true)
        {
            ResolveDoubt(clock);
        }

        return base.Read(clock);
    }

    /// <summary>Makes it read again as soon as the panel uses it, since an action may have changed what it would say.</summary>
    /// <param name="slightly">If so, many doubts in a row share a reading.</param>
    public void Invalidate(bool slightly)
    {
        if (slightly)
        {
            _isSlightlyDoubted = true;
        }
        else
        {
            _isDoubted = true;
        }
    }

    // Two requests that are both refused would otherwise renew their session, and so wake each other, without end.
    public override void OnInputChanged(bool byUser)
    {
        if (byUser || !_wasRefused)
        {
            _signal.Ring();
        }
    }

    /// <summary>Ends when a reading that began after a <see cref="Stopwatch"/> timestamp has, well or not.</summary>
    public async Task ReadAfter(long time, CancellationToken stop)
    {
        for (var round = _round; round.LastEnded <= time; round = _round)
        {
            if (time > 0 && round.Began <= time)
            {
                Ask();
            }

            await round.Over.Task.WaitAsync(stop);
        }
    }

    public override Task ReadOnce(SourceContext context) => Poll(context, CancellationToken.None);

    protected override async Task Follow(SourceContext context, CancellationToken stop)
    {
        var never = Timeout.InfiniteTimeSpan;
        using var interval = context.Time.CreateTimer(_ => Ask(), null, every, every);
        using var retry = context.Time.CreateTimer(_ => Ask(), null, never, never);
        for (var backOff = FirstRetry; ; backOff = IsFailing ? Shorter(backOff * 2, every == never ? MaxRetryDelay : every) : FirstRetry)
        {
            var began = Stopwatch.GetTimestamp();
            await Poll(context, stop);
            retry.Change(IsFailing && (every == never || backOff < every) ? backOff : never, never);
            await AwaitReason(stop);

            // However fast its arguments change.
            await Task.Delay(Limits.MinInterval - Shorter(Stopwatch.GetElapsedTime(began), Limits.MinInterval), stop);
        }
    }

    private static TimeSpan Shorter(TimeSpan one, TimeSpan other) => one < other ? one : other;

    private void ResolveDoubt(Clock clock)
    {
        if (_isSlightlyDoubted && !_isDoubted && clock.Elapsed < _restsUntil)
        {
            clock.WakeAt(_restsUntil);
        }
        else if (_isSlightlyDoubted || _isDoubted)
        {
            _isDoubted = false;
            _isSlightlyDoubted = false;
            _restsUntil = clock.Elapsed + BetweenSlightDoubts;
            Ask();
        }
    }

    private void Ask()
    {
        _isDue = true;
        _signal.Ring();
    }

    private async Task AwaitReason(CancellationToken stop)
    {
        do
        {
            await _signal.Wait(stop);
        }
        while (!_isDue && (Arguments.Inputs.Count == 0 || !await Arguments.HaveChanged(Store!, stop)));
    }

    private async Task Poll(SourceContext context, CancellationToken stop)
    {
        _isDue = false;
        _isDoubted = false;
        _isSlightlyDoubted = false;
        var round = _round;
        round.Began = Stopwatch.GetTimestamp();
        await Attempt(context, timeout, limit => Fetch(context, limit.Token), stop);
        if (!IsFailing)
        {
            Volatile.Write(ref _goodSince, round.Began);
            Store?.NoteReading();
        }

        _round = new(round.Began);
        round.Over.TrySetResult();
    }

    private async Task Fetch(SourceContext context, CancellationToken stop)
    {
        _wasRefused = false;
        await Arguments.Prepare(Store, stop);
        try
        {
            Take(context, await read(stop));
        }
        catch (PanelException error) when (HttpSender.IsRefusal(error))
        {
            _wasRefused = true;
            throw;
        }
    }

    /// <summary>The reading that is going on, or the next.</summary>
    /// <param name="LastEnded">When the one before it began; 0 if there was none.</param>
    private sealed record Round(long LastEnded)
    {
        /// <summary>0 until it has.</summary>
        public long Began { get; set; }

        public TaskCompletionSource Over { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);
    }
}
