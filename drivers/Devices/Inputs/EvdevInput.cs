using System.Runtime.InteropServices;
using CharConsole.Devices.Inputs;
using CharConsole.Devices.Linux;
using Microsoft.Win32.SafeHandles;

namespace CharConsole;

/// <summary>
/// A kernel input device: a gpio-key or rotary-encoder overlay (with relative_axis=1), a remote control or a keyboard. The
/// arrows, Enter, OK and Select, and Esc, Back and Backspace are its keys; any relative axis is a knob. Letters and digits type, as
/// on a US keyboard. Unless it has letters, the panel keeps its events from other programs.
/// </summary>
/// <param name="path">Its file, best one in /dev/input/by-path, whose name does not change.</param>
public sealed class EvdevInput(string path) : Input
{
    private const int LetterQ = 16;
    private const int EventsAtOnce = 64;

    // EVIOCGBIT(EV_KEY, 8) and EVIOCGRAB.
    private const uint GetFirstKeyBits = 0x8008_4521;
    private const uint Grab = 0x4004_4590;

    private readonly Dictionary<int, KeyPress> _map = [];

    /// <inheritdoc/>
    public override IEnumerable<KeyPress> Keys => base.Keys
        .Union(Enumerable.Range(0, EvdevKeys.LastCode).Select(code => EvdevKeys.DefaultKey(code)).OfType<KeyPress>())
        .Union(Enumerable.Range(0, EvdevKeys.LastCode).Select(code => EvdevKeys.DefaultKey(code, shift: true)).OfType<KeyPress>())
        .Union(_map.Values);

    internal override object Signature => $"{path} {string.Join(' ', _map.Select(pair => (pair.Key, pair.Value, pair.Value.Character)))}";

    /// <summary>Makes one of the device's keys stand for one of the panel's. The status names the last that stood for none.</summary>
    /// <param name="code">The kernel's name for it, such as "KEY_PLAYPAUSE", or its number.</param>
    /// <param name="key">Such as <see cref="Key.Back"/> or "play".</param>
    /// <returns>This input.</returns>
    /// <exception cref="ArgumentException">The kernel has no such key.</exception>
    public EvdevInput Map(string code, KeyPress key)
    {
        var number = EvdevKeys.Parse(code) ?? throw new ArgumentException(
            $"{code} is neither a key's name, such as KEY_MENU, nor a code up to {EvdevKeys.LastCode}; press the key, and status names it");
        _map[number] = key;
        return this;
    }

    /// <summary>The path.</summary>
    public override string ToString() => path;

    /// <inheritdoc/>
    protected override void Listen(KeyReporter keys, CancellationToken cancellationToken)
    {
        using var file = DeviceFile.Open(path, Posix.NonBlocking);
        GrabUnlessKeyboard(file);
        var buffer = MemoryMarshal.AsBytes(stackalloc EvdevDecoder.InputEvent[EventsAtOnce]);
        Posix.Pump(file, buffer, new EvdevDecoder(_map, keys).Decode, cancellationToken);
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
}
