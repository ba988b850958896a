using static CharConsole.Tests.Make;

namespace CharConsole.Tests.SharedSource;

public sealed class RateLimiterTests
{
    private readonly RateLimiter _limiter = new(burst: 3, interval: Seconds(10));

    [Fact]
    public void A_burst_passes_at_once_and_then_one_in_each_interval() => Assert.Equal([0, 0, 0, 10, 20], Waits(0, 0, 0, 0, 0));

    [Fact]
    public void Events_at_the_rate_never_wait() => Assert.Equal([0, 0, 0, 0, 0, 0], Waits(0, 0, 0, 10, 20, 30));

    [Fact]
    public void A_long_rest_earns_only_one_burst() => Assert.Equal([0, 0, 0, 0, 10, 19], Waits(0, 900, 900, 900, 900, 901));

    [Fact]
    public void Several_tokens_may_be_taken_together() => Assert.Equal(Seconds(20), _limiter.Take(Seconds(5), tokens: 5));

    [Fact]
    public void It_tells_when_tokens_are_back_without_taking_any()
    {
        _limiter.Take(Seconds(100), tokens: 3);

        Assert.Equal(Seconds(110), _limiter.AvailableAt());
        Assert.Equal(Seconds(120), _limiter.AvailableAt(tokens: 2));
        Assert.Equal([0], Waits(110));
    }

    private double[] Waits(params double[] times) => [.. times.Select(time => _limiter.Take(Seconds(time)).TotalSeconds)];
}
