using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace CharConsole.Config.Commands;

/// <summary>
/// One thread that waits for the pipes and the exits of all commands, and handles each itself. An asynchronous stream would wake a
/// thread of the pool as well, for every read.
/// </summary>
internal static partial class EpollThread
{
    private const int AddOperation = 1;
    private const int DeleteOperation = 2;
    private const int Readable = 0x1;

    // struct epoll_event is a mask and 8 bytes of data, which start at byte 4 on x64 and at byte 8 elsewhere. Bytes 8 to 11 are data
    // in both, so the descriptor is kept there.
    private const int EventInts = 4;
    private const int DescriptorIndex = 2;

    private static readonly Dictionary<int, Action> Handlers = [];
    private static readonly Lock Gate = new();
    private static int _epoll = -1;

    /// <summary>Calls a handler for as long as a file is readable or at its end, until it is removed.</summary>
    /// <param name="file">Must be removed before it is closed.</param>
    /// <param name="handler">Must not block or throw. It may be called with nothing to read, and once more after its removal.</param>
    public static void Add(SafeFileHandle file, Action handler)
    {
        var descriptor = (int)file.DangerousGetHandle();
        lock (Gate)
        {
            if (_epoll < 0)
            {
                _epoll = Start();
            }

            if (Control(_epoll, AddOperation, descriptor, [Readable, 0, descriptor, 0]) != 0)
            {
                throw Posix.LastError("epoll");
            }

            Handlers[descriptor] = handler;
        }
    }

    public static void Remove(SafeFileHandle file)
    {
        var descriptor = (int)file.DangerousGetHandle();
        lock (Gate)
        {
            if (Handlers.Remove(descriptor))
            {
                _ = Control(_epoll, DeleteOperation, descriptor, []);
            }
        }
    }

    private static int Start()
    {
        var epoll = Create(Posix.CloseOnExec);
        if (epoll < 0)
        {
            throw Posix.LastError("epoll");
        }

        new Thread(() => Run(epoll)) { Name = "CharConsole commands", IsBackground = true }.UnsafeStart();
        return epoll;
    }

    // The kernel gives the ready files in turn, so one that is always ready cannot starve the others.
    private static void Run(int epoll)
    {
        Span<int> ready = stackalloc int[EventInts];
        while (true)
        {
            if (Wait(epoll, ready, count: 1, Timeout.Infinite) == 1)
            {
                HandlerOf(ready[DescriptorIndex])?.Invoke();
            }
        }
    }

    private static Action? HandlerOf(int descriptor)
    {
        lock (Gate)
        {
            return Handlers.GetValueOrDefault(descriptor);
        }
    }

    [LibraryImport("libc", EntryPoint = "epoll_create1", SetLastError = true)]
    private static partial int Create(int flags);

    [LibraryImport("libc", EntryPoint = "epoll_ctl", SetLastError = true)]
    private static partial int Control(int epoll, int operation, int descriptor, ReadOnlySpan<int> wanted);

    [LibraryImport("libc", EntryPoint = "epoll_wait")]
    private static partial int Wait(int epoll, Span<int> events, int count, int timeout);
}
