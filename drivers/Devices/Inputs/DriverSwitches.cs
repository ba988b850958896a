using System.Device.Gpio;
using CharConsole.Devices.Boards;
using CharConsole.Devices.Support;

namespace CharConsole.Devices.Inputs;

/// <summary>
/// Switches through System.Device.Gpio, for kernels before 5.10. Its drivers poll each line on a thread of its own, and an edge's
/// time is when that thread reports it.
/// </summary>
internal sealed class DriverSwitches : ISwitches
{
    private static int _watchedLines;

    private readonly GpioController _gpio;
    private readonly TimeProvider _time;
    private readonly int _count;
    private readonly HashSet<int> _closedAtStart;
    private readonly WakeSignal _wake = new();
    private readonly Lock _gate = new();
    private readonly CancellationTokenRegistration _registration;
    private List<LineEdge> _edges = [];

    public DriverSwitches(GpioController gpio, SwitchLine[] switches, TimeProvider time, CancellationToken stop)
    {
        _gpio = gpio;
        _time = time;
        foreach (var (line, activeHigh) in switches)
        {
            gpio.OpenPin(line, GpioLines.InputMode(gpio, line, activeHigh ? PinMode.InputPullDown : PinMode.InputPullUp));
        }

        Thread.Sleep(SwitchLine.ChargingTime);
        _closedAtStart = [.. switches.Where(each => gpio.Read(each.Line) == each.ActiveHigh).Select(each => each.Line)];
        Array.ForEach(switches, Watch);

        // libgpiod 1's driver blocks a pool thread for each line, and the pool adds threads only slowly past its minimum.
        _count = switches.Length;
        var watched = Interlocked.Add(ref _watchedLines, _count);
        ThreadPool.GetMinThreads(out var workers, out var completions);
        ThreadPool.SetMinThreads(Math.Max(workers, Environment.ProcessorCount + watched), completions);
        _registration = stop.Register(_wake.Set);
    }

    public bool WasClosedAtStart(int line) => _closedAtStart.Contains(line);

    public void Wait(TimeSpan? limit) => _wake.Wait(limit, _time);

    public List<LineEdge> TakeEdges()
    {
        lock (_gate)
        {
            var edges = _edges;
            _edges = [];
            return edges;
        }
    }

    public void Dispose()
    {
        _registration.Dispose();
        Interlocked.Add(ref _watchedLines, -_count);
        _gpio.Dispose();
    }

    // The edge itself gives the level: by the time that it could be read, the contact may have moved on.
    private void Watch(SwitchLine watched)
    {
        var closing = watched.ActiveHigh ? PinEventTypes.Rising : PinEventTypes.Falling;
        _gpio.RegisterCallbackForPinValueChangedEvent(watched.Line, PinEventTypes.Rising | PinEventTypes.Falling, (_, edge) =>
        {
            lock (_gate)
            {
                _edges.Add(new(watched.Line, edge.ChangeType == closing, _time.GetTimestamp()));
            }

            _wake.Set();
        });
    }
}
