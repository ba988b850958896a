using System.Runtime.InteropServices;
using CharConsole.Devices;
using Microsoft.Win32.SafeHandles;

namespace CharConsole;

/// <summary>
/// A kernel input device: a gpio-key or rotary-encoder overlay (with relative_axis=1), a remote control or a keyboard. The
/// arrows, Enter, OK and Select, and Esc, Back and Backspace are its keys; any relative axis is a knob. Unless it has letters, the
/// panel keeps its events from other programs.
/// </summary>
/// <param name="path">Its file, best one in /dev/input/by-path, whose name does not change.</param>
public sealed class EvdevInput(string path) : Input
{
    // The numbers are those of linux/input-event-codes.h.
    private const ushort KeyType = 1;
    private const ushort RelativeType = 2;
    private const int KernelRepeat = 2;
    private const int LetterQ = 16;

    // The axes after this repeat a wheel's turn in 120ths.
    private const int LastPlainAxis = 9;
    private const int MostDetentsAtOnce = 16;

    // EVIOCGBIT(EV_KEY, 8) and EVIOCGRAB.
    private const uint GetFirstKeyBits = 0x8008_4521;
    private const uint Grab = 0x4004_4590;

    internal override object Signature => path;

    /// <summary>The path.</summary>
    public override string ToString() => path;

    /// <inheritdoc/>
    protected override void Listen(KeyReporter keys, CancellationToken cancellationToken)
    {
        using var file = Posix.Open(path, Posix.NonBlocking);
        GrabUnlessKeyboard(file);
        Posix.Pump(file, MemoryMarshal.AsBytes(stackalloc InputEvent[64]), bytes => Take(bytes, keys), cancellationToken);
        if (!cancellationToken.IsCancellationRequested)
        {
            throw new IOException("it has ended");
        }
    }

    // Or a panel's Up and Enter would also reach the login console.
    private static void GrabUnlessKeyboard(SafeFileHandle file)
    {
        Span<byte> keysItHas = stackalloc byte[8];
        if (Posix.Control(file, GetFirstKeyBits, keysItHas) >= 0 && (keysItHas[LetterQ / 8] >> LetterQ % 8 & 1) == 0)
        {
            // Any argument but null grabs it.
            _ = Posix.Control(file, Grab, keysItHas);
        }
    }

    // The kernel has debounced them.
    private static void Take(ReadOnlySpan<byte> bytes, KeyReporter keys)
    {
        foreach (var (_, _, type, code, value) in MemoryMarshal.Cast<byte, InputEvent>(bytes))
        {
            if (type == KeyType && value != KernelRepeat && KeyOf(code) is { } key)
            {
                keys.Report(key, isDown: value != 0);
            }
            else if (type == RelativeType && code <= LastPlainAxis)
            {
                Turn(Math.Clamp(value, -MostDetentsAtOnce, MostDetentsAtOnce), keys);
            }
        }
    }

    private static void Turn(int detents, KeyReporter keys)
    {
        for (var detent = 0; detent < Math.Abs(detents); detent++)
        {
            keys.Press(detents > 0 ? Key.Clockwise : Key.Counterclockwise);
        }
    }

    private static Key? KeyOf(int code) => code switch
    {
        103 => Key.Up,
        108 => Key.Down,
        105 => Key.Left,
        106 => Key.Right,
        28 or 96 or 0x160 or 0x161 => Key.Enter, // Enter, keypad Enter, OK, Select
        1 or 14 or 158 or 174 => Key.Back, // Esc, Backspace, Back, Exit
        _ => null,
    };

    private readonly record struct InputEvent(nint Seconds, nint Microseconds, ushort Type, ushort Code, int Value);
}
