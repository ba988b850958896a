using System.Runtime.InteropServices;

namespace CharConsole.Devices.Inputs;

/// <summary>Turns a kernel input device's events into keys. The kernel has debounced them.</summary>
internal sealed class EvdevDecoder(IReadOnlyDictionary<int, KeyPress> map, KeyReporter keys)
{
    // The numbers are those of linux/input-event-codes.h.
    private const ushort KeyType = 1;
    private const ushort RelativeType = 2;
    private const int KernelRepeat = 2;

    // The axes after this repeat a wheel's turn in 120ths.
    private const int LastPlainAxis = 9;
    private const int MaxDetentsPerEvent = 16;

    // As each went down, since Shift may be let go first.
    private readonly Dictionary<int, KeyPress> _down = [];
    private readonly HashSet<int> _shifts = [];
    private bool _capsLock;

    public void Decode(ReadOnlySpan<byte> bytes)
    {
        foreach (var (_, _, type, code, value) in MemoryMarshal.Cast<byte, InputEvent>(bytes))
        {
            if (type == KeyType && value == 0)
            {
                OnKeyUp(code);
            }
            else if (type == KeyType && value != KernelRepeat)
            {
                OnKeyDown(code);
            }
            else if (type == RelativeType && code <= LastPlainAxis)
            {
                Turn(Math.Clamp(value, -MaxDetentsPerEvent, MaxDetentsPerEvent));
            }
        }
    }

    private void OnKeyDown(int code)
    {
        if ((map.TryGetValue(code, out var mapped) ? mapped : EvdevKeys.DefaultKey(code, _shifts.Count > 0, _capsLock)) is { } key)
        {
            _down.TryAdd(code, key);
            keys.Report(_down[code], isDown: true);
        }
        else if (code is EvdevKeys.LeftShift or EvdevKeys.RightShift)
        {
            _shifts.Add(code);
        }
        else if (code == EvdevKeys.CapsLock)
        {
            _capsLock = !_capsLock;
        }
        else
        {
            keys.Unmapped(EvdevKeys.Describe(code));
        }
    }

    private void OnKeyUp(int code)
    {
        _shifts.Remove(code);
        if (_down.Remove(code, out var key))
        {
            keys.Report(key, isDown: false);
        }
    }

    private void Turn(int detents)
    {
        for (var detent = 0; detent < Math.Abs(detents); detent++)
        {
            keys.Press(detents > 0 ? Key.Clockwise : Key.Counterclockwise);
        }
    }

    public readonly record struct InputEvent(nint Seconds, nint Microseconds, ushort Type, ushort Code, int Value);
}
