using System.Runtime.InteropServices;
using CharConsole.Devices.Boards;
using Microsoft.Win32.SafeHandles;

namespace CharConsole.Devices.Linux;

/// <summary>One request for a chip's input lines. The kernel stamps and keeps their edges, so a reader that is late loses none.</summary>
internal sealed class KernelSwitches : ISwitches
{
    private const uint GetValues = 0xC010_B40E;
    private const int Rising = 1;

    // Past this many, a noisy line would keep the keys of the others waiting.
    private const int MaxEdgesPerRead = 4 * GpioChipFile.MaxEdges;

    private readonly SafeFileHandle _request;
    private readonly int[] _lines;
    private readonly TimeProvider _time;
    private readonly Func<ulong> _readLevels;
    private readonly FileWaiter _waiter;
    private readonly LineEvent[] _events = new LineEvent[64];
    private readonly ulong _closedAtStart;
    private uint _sequence;

    /// <param name="request">Its file, which this then owns.</param>
    /// <param name="lines">In the request's order.</param>
    /// <param name="time">The panel's clock.</param>
    /// <param name="readLevels">Gives a bit for each line; null to ask the kernel.</param>
    /// <param name="stop">Ends a wait.</param>
    public KernelSwitches(SafeFileHandle request, int[] lines, TimeProvider time, Func<ulong>? readLevels, CancellationToken stop)
    {
        _request = request;
        _lines = lines;
        _time = time;
        _readLevels = readLevels ?? ReadLevels;
        _waiter = new(request, stop);
        _closedAtStart = Opening.Guard(_waiter, () =>
        {
            // The pulls make edges of their own as they take hold.
            Thread.Sleep(SwitchLine.ChargingTime);
            TakeEdges();
            return _readLevels();
        });
    }

    public bool WasClosedAtStart(int line) => IsSet(_closedAtStart, line);

    public void Wait(TimeSpan? limit) => _waiter.Await(limit);

    public List<LineEdge> TakeEdges()
    {
        var edges = new List<LineEdge>();
        var hasLostSome = false;
        while (edges.Count < MaxEdgesPerRead && _waiter.Await(TimeSpan.Zero))
        {
            foreach (var edge in ReadEvents())
            {
                hasLostSome |= edge.Sequence != _sequence + 1;
                _sequence = edge.Sequence;
                Insert(edges, new(edge.Line, edge.Kind == Rising, TimestampOf(edge)));
            }
        }

        // What was dropped may have been a release, without which its key would repeat for ever.
        if (hasLostSome)
        {
            var levels = _readLevels();
            edges.AddRange(_lines.Select(line => new LineEdge(line, IsSet(levels, line), _time.GetTimestamp())));
        }

        return edges;
    }

    public void Dispose()
    {
        _waiter.Dispose();
        _request.Dispose();
    }

    // Each line's edges are stamped in its interrupt and queued later by its own kernel thread, so two lines' can pass each other.
    private static void Insert(List<LineEdge> edges, LineEdge edge)
    {
        var index = edges.Count;
        while (index > 0 && edges[index - 1].Timestamp > edge.Timestamp)
        {
            index--;
        }

        edges.Insert(index, edge);
    }

    private bool IsSet(ulong levels, int line) => (levels >> Array.IndexOf(_lines, line) & 1) != 0;

    // On Linux the system's timestamps are the kernel's own: nanoseconds of its monotonic clock.
    private long TimestampOf(LineEvent edge) => _time == TimeProvider.System ? edge.Nanoseconds : _time.GetTimestamp();

    private Span<LineEvent> ReadEvents()
    {
        var bytes = MemoryMarshal.AsBytes(_events.AsSpan());
        var count = Posix.Read(_request, bytes);
        return count == 0 ? throw new IOException("its GPIO chip has gone") : MemoryMarshal.Cast<byte, LineEvent>(bytes[..(count ?? 0)]);
    }

    private ulong ReadLevels()
    {
        Span<ulong> levelsAndMask = [0, ulong.MaxValue >> (64 - _lines.Length)];
        var result = Posix.Control(_request, GetValues, MemoryMarshal.AsBytes(levelsAndMask));
        return result < 0 ? throw Posix.LastError("GPIO") : levelsAndMask[0];
    }

    /// <summary>struct gpio_v2_line_event.</summary>
    [StructLayout(LayoutKind.Sequential, Size = 48)]
    public readonly record struct LineEvent(long Nanoseconds, int Kind, int Line, uint Sequence);
}
