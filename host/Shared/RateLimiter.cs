namespace CharConsole.Shared;

/// <summary>
/// A token bucket: it allows a burst of events at once, and then one in each interval. It reads no clock. Times are from any one
/// monotonic clock, and are not negative.
/// </summary>
internal sealed class RateLimiter(int burst, TimeSpan interval)
{
    // When every token that has been taken will be back.
    private TimeSpan _fullAt;

    /// <summary>When the bucket will next hold this many tokens. A time in the past means that it does now.</summary>
    public TimeSpan AvailableAt(int tokens = 1) => _fullAt - interval * (burst - tokens);

    /// <summary>Takes tokens, whether or not they are there, and returns how long the caller must wait to keep to the rate.</summary>
    public TimeSpan Take(TimeSpan now, int tokens = 1)
    {
        var start = _fullAt > now ? _fullAt : now;
        _fullAt = start + interval * tokens;
        var wait = AvailableAt(0) - now;
        return wait > TimeSpan.Zero ? wait : TimeSpan.Zero;
    }
}
