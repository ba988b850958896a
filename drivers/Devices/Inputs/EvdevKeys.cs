using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace CharConsole.Devices;

/// <summary>Keys and knobs from /dev/input. The numbers are those of linux/input-event-codes.h.</summary>
internal sealed class EvdevKeys(string path, TimeProvider time) : IKeySource
{
    private const ushort KeyEvent = 1;
    private const ushort RelativeEvent = 2;
    private const int KernelRepeat = 2;
    private const int LastPlainAxis = 9;
    private const int MostDetentsAtOnce = 16;
    private const int LetterQ = 16;

    // EVIOCGBIT(EV_KEY, 8) and EVIOCGRAB.
    private const uint GetFirstKeyBits = 0x8008_4521;
    private const uint Grab = 0x4004_4590;

    private static readonly (int Code, Key Key)[] Keys =
    [
        (103, Key.Up), (108, Key.Down), (105, Key.Left), (106, Key.Right),
        (28, Key.Enter), (96, Key.Enter), (0x160, Key.Enter), (0x161, Key.Enter), // Enter, keypad Enter, OK, Select
        (1, Key.Back), (14, Key.Back), (158, Key.Back), (174, Key.Back), // Esc, Backspace, Back, Exit
    ];

    private readonly SafeFileHandle _file = Posix.Open(path, Posix.NonBlocking);

    public void Listen(Action<KeyPress> press, CancellationToken stop)
    {
        // Or a panel's Up and Enter would also reach the login console. A keyboard is left to be one.
        Span<byte> keysItHas = stackalloc byte[8];
        if (Posix.Control(_file, GetFirstKeyBits, keysItHas) >= 0 && (keysItHas[LetterQ / 8] >> LetterQ % 8 & 1) == 0)
        {
            // Any argument but null grabs it.
            _ = Posix.Control(_file, Grab, keysItHas);
        }

        // The kernel has debounced them.
        using var pad = new KeyPad([.. Keys.Select(key => new ButtonDecoder(key.Key, key.Code) { Settling = default })], press, time);
        var spin = new Spin();
        Posix.Pump(_file, MemoryMarshal.AsBytes(stackalloc InputEvent[64]), Take, stop);
        if (!stop.IsCancellationRequested)
        {
            throw new IOException("it has ended");
        }

        void Take(ReadOnlySpan<byte> bytes)
        {
            foreach (var (_, _, type, code, value) in MemoryMarshal.Cast<byte, InputEvent>(bytes))
            {
                if (type == KeyEvent && value != KernelRepeat)
                {
                    pad.Change(code, closed: value != 0);
                }

                // The axes after these repeat a wheel's turn in 120ths.
                var detents = type == RelativeEvent && code <= LastPlainAxis
                    ? Math.Abs(Math.Clamp(value, -MostDetentsAtOnce, MostDetentsAtOnce))
                    : 0;
                for (; detents > 0; detents--)
                {
                    press(spin.Detent(clockwise: value > 0, pad.Now));
                }
            }
        }
    }

    public void Dispose() => _file.Dispose();

    private readonly record struct InputEvent(nint Seconds, nint Microseconds, ushort Type, ushort Code, int Value);
}
