using CharConsole.Service.Time;
using static CharConsole.Tests.Make;

namespace CharConsole.Tests.Service;

public sealed class ThreadTimerTests
{
    private int _calls;

    [Fact]
    public void It_fires_once_for_each_time_that_it_is_set_and_the_latest_setting_holds()
    {
        using var timer = new ThreadTimer("test", () => Interlocked.Increment(ref _calls));
        timer.Change(Seconds(3600), Timeout.InfiniteTimeSpan);
        timer.Change(Ms(10), Timeout.InfiniteTimeSpan);
        Eventually.Equal(1, () => _calls);

        timer.Change(TimeSpan.Zero, Timeout.InfiniteTimeSpan);
        Eventually.Equal(2, () => _calls);
        Thread.Sleep(50);
        Assert.Equal(2, _calls);
    }

    [Fact]
    public void Its_thread_ends_when_it_is_disposed()
    {
        Thread thread = null;
        var timer = new ThreadTimer("test", () => thread = Thread.CurrentThread);
        timer.Change(TimeSpan.Zero, Timeout.InfiniteTimeSpan);
        Eventually.True(() => thread is not null);

        timer.Dispose();

        Assert.True(thread.Join(Seconds(20)));
        Assert.False(timer.Change(TimeSpan.Zero, Timeout.InfiniteTimeSpan));
    }
}
