using System.Diagnostics;
using static CharConsole.Tests.Make;

namespace CharConsole.Tests.Devices;

public sealed class WakeSignalTests
{
    [Fact]
    public void Being_set_twice_ends_one_wait_and_the_next_takes_its_time()
    {
        var signal = new WakeSignal();
        signal.Set();
        signal.Set();
        signal.Wait(null, TimeProvider.System);

        var watch = Stopwatch.StartNew();
        signal.Wait(Ms(50), TimeProvider.System);

        Assert.InRange(watch.Elapsed, Ms(45), Seconds(30));
    }

    [Fact]
    public void No_wake_is_lost_between_two_threads_that_take_turns()
    {
        const int Turns = 200;
        WakeSignal[] signals = [new(), new()];
        var turn = 0;

        Array.ForEach([0, 1], player => new Thread(() => Play(player)) { IsBackground = true }.Start());

        Eventually.Equal(Turns, () => Volatile.Read(ref turn));

        void Play(int player)
        {
            for (var mine = player; mine < Turns; mine += 2)
            {
                while (Volatile.Read(ref turn) != mine)
                {
                    signals[player].Wait(null, TimeProvider.System);
                }

                Interlocked.Increment(ref turn);
                signals[1 - player].Set();
            }
        }
    }
}
