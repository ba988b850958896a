using CharConsole.Service.Time;
using Microsoft.Extensions.Time.Testing;
using static CharConsole.Tests.Make;

namespace CharConsole.Tests.Service;

public sealed class StallMonitorTests
{
    [Theory]
    [InlineData(0, 0)]
    [InlineData(3, 0)]
    [InlineData(5, 0)]
    [InlineData(12, 0)]
    [InlineData(3, 4)]
    [InlineData(3, 60)]
    public void A_step_islogged_five_seconds_after_it_began_whatever_came_before(int steps, int idleSeconds)
    {
        var time = new FakeTimeProvider();
        using var log = new RecordedLog();
        using var monitor = new StallMonitor(new(), time, log);
        for (var second = 0; second < steps + idleSeconds; second++)
        {
            if (second < steps)
            {
                monitor.BeginStep();
                monitor.EndStep();
            }

            time.Advance(Seconds(1));
        }

        monitor.BeginStep();
        time.Advance(Ms(4999));
        Assert.Empty(log.Lines);

        time.Advance(Ms(1));
        Assert.Contains("stuck for 5 s", Assert.Single(log.Lines));
    }
}
