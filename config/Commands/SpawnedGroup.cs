using System.Diagnostics;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace CharConsole.Config.Commands;

/// <summary>
/// A group whose leader this process reaps itself, and only once it is released. Until then an exited leader stays as a zombie, which
/// keeps the kernel from giving its id to another process or group.
/// </summary>
internal sealed partial class SpawnedGroup : ProcessGroup
{
    // The same number on every processor. Linux has had the call since 5.3, and glibc a function for it only since 2.36.
    private const nint PidfdOpen = 434;

    private const int ById = 1;
    private const int NoHang = 0x1;
    private const int WhenExited = 0x4;
    private const int NoReap = 0x100_0000;

    // siginfo_t is 128 bytes. After three ints, and padding to a pointer's size, come the child's id, its user and its status.
    private const int InfoInts = 32;
    private const int CodeIndex = 2;
    private const int CodeOfExit = 1;
    private const int SignalledStatus = 128;
    private static readonly int IdIndex = Environment.Is64BitProcess ? 4 : 3;
    private static readonly int StatusIndex = IdIndex + 2;

    private readonly TaskCompletionSource<int> _exited = new();
    private readonly Lock _gate = new();
    private bool _hasExited;
    private bool _isReleased;

    private SpawnedGroup(int id, SafeFileHandle output, SafeFileHandle errors)
        : base(id, output, errors)
    {
    }

    public override Task<int> Exited => _exited.Task;

    /// <summary>Without a pidfd, as on an old kernel, a thread of its own waits for the exit.</summary>
    public static SpawnedGroup Spawn(ProcessStartInfo start, bool mayOutliveUs, bool usesPidfd = true)
    {
        var (id, output, errors) = PosixSpawn.Start(start, mayOutliveUs);
        var group = new SpawnedGroup(id, output, errors);
        if (!usesPidfd || !group.TryWatchPidfd())
        {
            _ = DedicatedThread.Run(() => group.CheckForExit(blocks: true));
        }

        return group;
    }

    public override void Kill()
    {
        lock (_gate)
        {
            // The leader goes first, in case it has not yet made the group.
            if (!_isReleased)
            {
                KillLeader();
                KillGroup();
            }
        }
    }

    public override void Release()
    {
        lock (_gate)
        {
            if (!_isReleased && _hasExited)
            {
                Reap();
            }

            _isReleased = true;
        }
    }

    [LibraryImport("libc", EntryPoint = "syscall")]
    private static partial nint SystemCall(nint number, nint process, nint flags);

    [LibraryImport("libc", EntryPoint = "waitid", SetLastError = true)]
    private static partial int Wait(int kind, int id, Span<int> info, int options);

    private bool TryWatchPidfd()
    {
        var descriptor = SystemCall(PidfdOpen, Id, 0);
        if (descriptor < 0)
        {
            return false;
        }

        var pidfd = new SafeFileHandle(descriptor, ownsHandle: true);
        try
        {
            EpollThread.Add(pidfd, () => OnReadable(pidfd));
            return true;
        }
        catch (IOException)
        {
            pidfd.Dispose();
            return false;
        }
    }

    private void OnReadable(SafeFileHandle pidfd)
    {
        if (CheckForExit(blocks: false))
        {
            EpollThread.Remove(pidfd);
            pidfd.Dispose();
        }
    }

    // Returns whether the leader has exited.
    private bool CheckForExit(bool blocks)
    {
        Span<int> info = stackalloc int[InfoInts];
        info.Clear();
        while (Wait(ById, Id, info, WhenExited | NoReap | (blocks ? 0 : NoHang)) != 0)
        {
            if ((Errno)Marshal.GetLastPInvokeError() != Errno.Interrupted)
            {
                OnLost();
                return true;
            }
        }

        if (info[IdIndex] == 0)
        {
            return false;
        }

        OnExited(info[CodeIndex] == CodeOfExit ? info[StatusIndex] : SignalledStatus + info[StatusIndex]);
        return true;
    }

    private void OnExited(int status)
    {
        lock (_gate)
        {
            _hasExited = true;
            if (_isReleased)
            {
                Reap();
            }
        }

        // The caller's code continues within SetResult, and must not hold up the other commands.
        _ = SpareThread.Run(() => _exited.SetResult(status));
    }

    // Other code in this process has reaped the leader, so its id is no longer ours to signal.
    private void OnLost()
    {
        lock (_gate)
        {
            _isReleased = true;
        }

        _ = SpareThread.Run(() => _exited.SetException(new PanelException("its exit status was lost")));
    }

    private void Reap() => _ = Wait(ById, Id, stackalloc int[InfoInts], WhenExited | NoHang);
}
