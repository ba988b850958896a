using CharConsole.Devices.Protocol;

namespace CharConsole.Devices.Planning;

/// <summary>A list of writes that is filled again for each frame.</summary>
internal sealed class Plan
{
    // Well above every byte of both memories, an address for every second one, and half a line of shifts.
    private readonly Write[] _writes = new Write[512];
    private int _count;

    public ReadOnlySpan<Write> Writes => _writes.AsSpan(0, _count);

    public void Clear() => _count = 0;

    public void Add(Write write) => _writes[_count++] = write;
}
