using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace CharConsole.Config.Watching;

/// <summary>
/// Watches folders, and names in them. A FileSystemWatcher would take a thread for each folder, and is silent when its own goes.
/// </summary>
internal sealed partial class Inotify : IDisposable
{
    private const uint Modified = 0x2;
    private const uint AttributesChanged = 0x4;
    private const uint MovedFrom = 0x40;
    private const uint MovedTo = 0x80;
    private const uint Created = 0x100;
    private const uint Deleted = 0x200;
    private const uint SelfDeleted = 0x400;
    private const uint SelfMoved = 0x800;
    private const uint AddToMask = 0x2000_0000;

    private const uint SelfEvents = SelfDeleted | SelfMoved | AddToMask;
    private const uint Entries = SelfEvents | MovedFrom | MovedTo | Created | Deleted;
    private const uint Contents = Entries | Modified | AttributesChanged;

    // struct inotify_event: the watch, the mask, a cookie and the length of the name that follows.
    private const int HeaderBytes = 16;
    private const int LengthOffset = 12;

    private readonly SafeFileHandle _file;
    private readonly FileWaiter _waiter;
    private readonly CancellationToken _stop;
    private readonly List<(int Watch, string Name)> _names = [];
    private readonly byte[] _events = new byte[4096];

    /// <param name="stop">Ends every wait.</param>
    public Inotify(CancellationToken stop)
    {
        var descriptor = Create(Posix.NonBlocking | Posix.CloseOnExec);
        _file = descriptor >= 0 ? new(descriptor, ownsHandle: true) : throw Posix.LastError("inotify");
        _waiter = Opening.Guard(_file, () => new FileWaiter(_file, stop));
        _stop = stop;
    }

    /// <summary>Watches for a folder's own renaming or removal, if it may. Nothing that happens in it wakes anyone.</summary>
    public void WatchFolder(string folder) => _ = Add(_file, folder, SelfEvents);

    /// <summary>Watches for a name's coming and going, and perhaps for writes to it.</summary>
    public void WatchName(string folder, string name, bool contents)
    {
        var watch = Add(_file, folder, contents ? Contents : Entries);
        _names.Add((watch >= 0 ? watch : throw Posix.LastError(folder), name));
    }

    /// <summary>Returns true at a change, and false at the timeout or once it is stopped.</summary>
    public bool Wait(TimeSpan? timeout)
    {
        var start = Stopwatch.GetTimestamp();
        while (!_stop.IsCancellationRequested)
        {
            var left = timeout - Stopwatch.GetElapsedTime(start);
            if (_waiter.Await(left) && ReadChange())
            {
                return true;
            }

            if (left <= TimeSpan.Zero)
            {
                break;
            }
        }

        return false;
    }

    public void Dispose()
    {
        _waiter.Dispose();
        _file.Dispose();
    }

    [LibraryImport("libc", EntryPoint = "inotify_init1", SetLastError = true)]
    private static partial int Create(int flags);

    [LibraryImport("libc", EntryPoint = "inotify_add_watch", SetLastError = true, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Add(SafeFileHandle file, string path, uint mask);

    private bool ReadChange()
    {
        var events = _events.AsSpan(0, Posix.Read(_file, _events) ?? 0);
        while (!events.IsEmpty)
        {
            var watch = BitConverter.ToInt32(events);
            var length = BitConverter.ToInt32(events[LengthOffset..]);
            var name = Encoding.UTF8.GetString(events.Slice(HeaderBytes, length)).TrimEnd('\0');

            // One without a name is about a folder itself, or says that events were lost.
            if (name == "" || _names.Contains((watch, name)))
            {
                return true;
            }

            events = events[(HeaderBytes + length)..];
        }

        return false;
    }
}
