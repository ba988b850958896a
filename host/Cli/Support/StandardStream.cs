using System.Runtime.InteropServices;
using System.Text;

namespace CharConsole.Cli.Support;

/// <summary>Standard output or error. The runtime's own writers share a lock, so that one which is not being read stops both.</summary>
internal sealed partial class StandardStream : TextWriter
{
    private const int OutputDescriptor = 1;
    private const int ErrorDescriptor = 2;
    private const int NoDescriptor = -1;
    private const int GetDescriptorFlags = 1;
    private const int BrokenPipe = 32;
    private const short Writable = 0x4;

    private readonly Encoder _encoder;
    private readonly int _descriptor;
    private readonly bool _reportsFailure;

    private StandardStream(int descriptor, bool reportsFailure)
    {
        _encoder = Encoding.GetEncoder();
        _descriptor = WasClosed(descriptor) ? NoDescriptor : descriptor;
        _reportsFailure = reportsFailure;
    }

    /// <summary>A service's locale is often C, and the display's text is Unicode whatever it is.</summary>
    public override Encoding Encoding { get; } = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

    public static StandardStream Output() => new(OutputDescriptor, reportsFailure: true);

    /// <summary>It never throws, since there is nowhere left to say why.</summary>
    public static StandardStream Error() => new(ErrorDescriptor, reportsFailure: false);

    /// <summary>An inherited descriptor has no flags. If there was none, the runtime has taken the number for a file of its own.</summary>
    public static bool WasClosed(int descriptor) => Control(descriptor, GetDescriptorFlags) != 0;

    public override void Write(char value) => Write([value]);

    public override void Write(char[] buffer, int index, int count) => Write(buffer.AsSpan(index, count));

    public override void Write(string? value) => Write(value.AsSpan());

    public override void WriteLine(string? value) => Write(value + NewLine);

    public override void Write(ReadOnlySpan<char> buffer)
    {
        var bytes = new byte[_encoder.GetByteCount(buffer, flush: false)];
        var rest = bytes.AsSpan(0, _encoder.GetBytes(buffer, bytes, flush: false));
        while (!rest.IsEmpty)
        {
            var count = (int)Write(_descriptor, rest, rest.Length);
            if (count >= 0)
            {
                rest = rest[count..];
            }
            else if (!Recover(Marshal.GetLastPInvokeError()))
            {
                return;
            }
        }
    }

    [LibraryImport("libc", EntryPoint = "fcntl")]
    private static partial int Control(int descriptor, int command);

    [LibraryImport("libc", EntryPoint = "write", SetLastError = true)]
    private static partial nint Write(int descriptor, ReadOnlySpan<byte> bytes, nint count);

    [LibraryImport("libc", EntryPoint = "poll")]
    private static partial int Poll(Span<Watched> files, nuint count, int timeout);

    // Returns whether to try again. A reader that has gone, as in `| head`, is no failure.
    private bool Recover(int error)
    {
        if ((Errno)error is Errno.Again or Errno.Interrupted)
        {
            _ = Poll([new(_descriptor, Writable, 0)], 1, Timeout.Infinite);
            return true;
        }

        return _reportsFailure && error != BrokenPipe ? throw new IOException(Marshal.GetPInvokeErrorMessage(error), error) : false;
    }

    private readonly record struct Watched(int Descriptor, short Wanted, short Seen);
}
