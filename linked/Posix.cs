using System.ComponentModel;
using System.IO.Pipes;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

#if CONFIG
namespace CharConsole.Config;
#else
namespace CharConsole.Devices;
#endif

/// <summary>The few file calls that .NET does not offer: opening a directory, and a read of a device that can be cancelled.</summary>
internal static partial class Posix
{
    public const int ReadWrite = 0x2;
    public const int NoControllingTerminal = 0x100;
    public const int NonBlocking = 0x800;
    public const int CloseOnExec = 0x80000;

    private const short Readable = 0x1;

    /// <summary>Opens for reading, unless the flags say otherwise.</summary>
    public static SafeFileHandle Open(string path, int flags = 0) =>
        OpenFile(path, flags | CloseOnExec) is >= 0 and var descriptor ? new(descriptor, ownsHandle: true) : throw LastError(path);

    /// <summary>Of the things in a directory, only a socket refuses to be opened in this way.</summary>
    public static bool IsSocket(string path)
    {
        try
        {
            Open(path, NonBlocking).Dispose();
            return false;
        }
        catch (IOException error)
        {
            return error.HResult == (int)Errno.NoDevice;
        }
    }

    /// <summary>Hands on whatever a non-blocking file gives, until it ends or the reading is cancelled.</summary>
    public static void Pump(SafeFileHandle file, Span<byte> buffer, Action<ReadOnlySpan<byte>> take, CancellationToken stop)
    {
        using var wake = new AnonymousPipeServerStream(PipeDirection.Out);
        using var woken = wake.ClientSafePipeHandle;
        using var registration = stop.Register(() => wake.WriteByte(0));
        while (!stop.IsCancellationRequested)
        {
            _ = Poll([new((int)file.DangerousGetHandle(), Readable, 0), new((int)woken.DangerousGetHandle(), Readable, 0)], 2, -1);
            var count = stop.IsCancellationRequested ? 0 : (int)Read(file, buffer, buffer.Length);
            if (count > 0)
            {
                take(buffer[..count]);
            }
            else if (count == 0)
            {
                return;
            }
            else if ((Errno)Marshal.GetLastPInvokeError() is not (Errno.Again or Errno.Interrupted))
            {
                throw LastError("read");
            }
        }
    }

    /// <summary>Returns when standard output is a pipe that nobody reads any more. .NET hides that from writers.</summary>
    public static void AwaitBrokenOutput()
    {
        // Errors and hang-ups are reported without being asked for; a signal returns -1.
        while (Poll([new(Descriptor: 1, Wanted: 0, 0)], 1, -1) < 0)
        {
        }
    }

    public static IOException LastError(string subject)
    {
        var error = new Win32Exception(Marshal.GetLastPInvokeError());
        return new($"{subject}: {error.Message}", error.NativeErrorCode);
    }

    [LibraryImport("libc", EntryPoint = "ioctl", SetLastError = true)]
    public static partial int Control(SafeFileHandle file, nuint request, Span<byte> argument);

    [LibraryImport("libc", EntryPoint = "open", SetLastError = true, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int OpenFile(string path, int flags);

    [LibraryImport("libc", EntryPoint = "read", SetLastError = true)]
    private static partial nint Read(SafeFileHandle file, Span<byte> buffer, nint count);

    [LibraryImport("libc", EntryPoint = "poll")]
    private static partial int Poll(Span<Watched> files, nuint count, int timeout);

    private readonly record struct Watched(int Descriptor, short Wanted, short Seen);
}
