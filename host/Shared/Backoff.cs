namespace CharConsole.Shared;

/// <summary>The delays between attempts at something that keeps failing. Each is twice the last, up to a maximum.</summary>
internal sealed class Backoff(TimeSpan first, TimeSpan max)
{
    private TimeSpan? _next;

    /// <summary>If set, each delay is drawn from between half and all of its length, so that many panels do not retry at once.</summary>
    public Random? Jitter { get; init; }

    /// <summary>The delay before the next attempt.</summary>
    /// <param name="lasted">How long the last attempt ran. One that outlasted the maximum counts as a success.</param>
    public TimeSpan Next(TimeSpan lasted = default)
    {
        if (lasted > max)
        {
            Reset();
        }

        var delay = _next ?? first;
        _next = delay * 2 < max ? delay * 2 : max;
        return Jitter is null ? delay : delay * (1 + Jitter.NextDouble()) / 2;
    }

    /// <summary>Starts again from the first delay, after a success.</summary>
    public void Reset() => _next = null;
}
