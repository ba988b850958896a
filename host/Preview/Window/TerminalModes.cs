using System.Runtime.InteropServices;

namespace CharConsole.Preview.Window;

/// <summary>The terminal's modes as they were when this was made. They can be put back even while its output is stopped.</summary>
internal sealed partial class TerminalModes
{
    private const int StandardInput = 0;
    private const int WithoutDraining = 0;

    // Larger than struct termios on any architecture.
    private const int Size = 256;

    private readonly byte[] _modes = new byte[Size];
    private readonly bool _isKnown;

    public TerminalModes() => _isKnown = Get(StandardInput, _modes) == 0;

    public void Restore()
    {
        if (_isKnown)
        {
            _ = Set(StandardInput, WithoutDraining, _modes);
        }
    }

    [LibraryImport("libc", EntryPoint = "tcgetattr")]
    private static partial int Get(int descriptor, Span<byte> modes);

    [LibraryImport("libc", EntryPoint = "tcsetattr")]
    private static partial int Set(int descriptor, int when, ReadOnlySpan<byte> modes);
}
