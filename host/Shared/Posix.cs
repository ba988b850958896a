using System.ComponentModel;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace CharConsole.Shared;

/// <summary>The few file calls that .NET does not offer: opening a directory, and a read of a device that can be cancelled.</summary>
internal static partial class Posix
{
    public const int ReadWrite = 0x2;
    public const int NoControllingTerminal = 0x100;
    public const int NonBlocking = 0x800;
    public const int CloseOnExec = 0x80000;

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
        using var waiter = new FileWaiter(file, stop);
        while (!stop.IsCancellationRequested)
        {
            var count = waiter.Await(null) && !stop.IsCancellationRequested ? Read(file, buffer) : null;
            if (count == 0)
            {
                return;
            }

            if (count > 0)
            {
                take(buffer[..count.Value]);
            }
        }
    }

    /// <summary>Returns how many bytes it gave: 0 at its end, and null if it has none just now.</summary>
    public static int? Read(SafeFileHandle file, Span<byte> buffer)
    {
        var count = (int)Read(file, buffer, buffer.Length);
        if (count >= 0)
        {
            return count;
        }

        return (Errno)Marshal.GetLastPInvokeError() is Errno.Again or Errno.Interrupted ? null : throw LastError("read");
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

    [LibraryImport("libc", EntryPoint = "ioctl", SetLastError = true)]
    public static partial int Control(SafeFileHandle file, nuint request, nint argument);

    [LibraryImport("libc", EntryPoint = "poll")]
    public static partial int Poll(Span<Watched> files, nuint count, int timeout);

    [LibraryImport("libc", EntryPoint = "open", SetLastError = true, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int OpenFile(string path, int flags);

    [LibraryImport("libc", EntryPoint = "read", SetLastError = true)]
    private static partial nint Read(SafeFileHandle file, Span<byte> buffer, nint count);

    public readonly record struct Watched(int Descriptor, short Wanted, short Seen);
}
