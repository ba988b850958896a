using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace CharConsole.Shared;

/// <summary>Lets a thread sleep in the kernel until a file has something to read, and wakes it for a stop.</summary>
internal sealed partial class FileWaiter : IDisposable
{
    private const short Readable = 0x1;

    private readonly SafeFileHandle _file;
    private readonly SafeFileHandle _stopped;
    private readonly CancellationTokenRegistration _registration;

    public FileWaiter(SafeFileHandle file, CancellationToken stop)
    {
        var descriptor = MakeEvent(0, Posix.CloseOnExec);
        _file = file;
        _stopped = descriptor >= 0 ? new(descriptor, ownsHandle: true) : throw Posix.LastError("eventfd");
        _registration = stop.Register(() => _ = RaiseEvent(_stopped, 1));
    }

    /// <summary>Returns whether a read would now give bytes, the end or an error. A signal may end the sleep early.</summary>
    /// <param name="limit">Null for none.</param>
    public bool Await(TimeSpan? limit)
    {
        // Rounded up, or a wake just short of the time would spin.
        var milliseconds = limit is { } time ? (int)Math.Clamp(Math.Ceiling(time.TotalMilliseconds), 0, int.MaxValue) : Timeout.Infinite;
        Span<Posix.Watched> files =
            [new((int)_file.DangerousGetHandle(), Readable, 0), new((int)_stopped.DangerousGetHandle(), Readable, 0)];
        return Posix.Poll(files, (nuint)files.Length, milliseconds) > 0 && files[0].Seen != 0;
    }

    public void Dispose()
    {
        _registration.Dispose();
        _stopped.Dispose();
    }

    [LibraryImport("libc", EntryPoint = "eventfd", SetLastError = true)]
    private static partial int MakeEvent(uint count, int flags);

    [LibraryImport("libc", EntryPoint = "eventfd_write")]
    private static partial int RaiseEvent(SafeFileHandle file, ulong count);
}
