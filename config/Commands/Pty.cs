using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace CharConsole.Config.Commands;

/// <summary>A pseudo-terminal, and a thread that reads what programs write to it.</summary>
internal sealed partial class Pty : IAsyncDisposable
{
    private const nuint SetWindowSize = 0x5414;
    private const int Flags = Posix.ReadWrite | Posix.NoControllingTerminal | Posix.NonBlocking;

    // For the last words of a command whose children may be holding the terminal open.
    private static readonly TimeSpan DrainWait = TimeSpan.FromMilliseconds(200);

    private readonly SafeFileHandle _master = Posix.Open("/dev/ptmx", Flags);
    private readonly CancellationTokenSource _stop = new();

    // Held open, or the terminal would hang up each time that its last writer closed it.
    private readonly SafeFileHandle _slave;
    private readonly Task _reading;
    private string? _link;

    public Pty(int columns, int rows, Action<ReadOnlySpan<byte>> take)
    {
        var name = new byte[64];
        var size = MemoryMarshal.AsBytes(stackalloc ushort[] { (ushort)rows, (ushort)columns, 0, 0 });
        if (Unlock(_master) != 0 || GetName(_master, name, (nuint)name.Length) != 0 || Posix.Control(_master, SetWindowSize, size) != 0)
        {
            var error = Posix.LastError("/dev/ptmx");
            _master.Dispose();
            throw error;
        }

        Name = Encoding.ASCII.GetString(name).TrimEnd('\0');
        _slave = Opening.Guard(_master, () => Posix.Open(Name, Flags));
        _reading = Task.Factory.StartNew(() => Posix.Pump(_master, new byte[4096], Slowed, _stop.Token), TaskCreationOptions.LongRunning);

        // A flood waits in the kernel's buffer, and so holds its writer back, rather than take a core.
        void Slowed(ReadOnlySpan<byte> bytes)
        {
            take(bytes);
            Thread.Sleep(1);
        }
    }

    public string Name { get; }

    /// <summary>Gives it a fixed name that this process's user and group may write to. Only a link to a terminal is replaced.</summary>
    public void LinkAs(string path)
    {
        if (new FileInfo(path).LinkTarget?.StartsWith("/dev/pts/", StringComparison.Ordinal) == true)
        {
            File.Delete(path);
        }
        else if (Path.Exists(path))
        {
            throw new PanelException($"{path} exists and is not a link to a terminal; remove it, or choose another path");
        }

        _ = ChangeOwner(_slave, uint.MaxValue, GroupId());
        File.SetUnixFileMode(_slave, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.GroupWrite);
        _link = File.CreateSymbolicLink(path, Name).FullName;
    }

    public async ValueTask DisposeAsync()
    {
        if (_link is not null && new FileInfo(_link).LinkTarget == Name)
        {
            File.Delete(_link);
        }

        // With its last user gone, reading fails once all has been read.
        _slave.Dispose();
        _stop.CancelAfter(DrainWait);
        await _reading.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        _master.Dispose();
        _stop.Dispose();
    }

    [LibraryImport("libc", EntryPoint = "unlockpt", SetLastError = true)]
    private static partial int Unlock(SafeFileHandle master);

    [LibraryImport("libc", EntryPoint = "ptsname_r", SetLastError = true)]
    private static partial int GetName(SafeFileHandle master, Span<byte> name, nuint length);

    [LibraryImport("libc", EntryPoint = "fchown")]
    private static partial int ChangeOwner(SafeFileHandle file, uint user, uint group);

    [LibraryImport("libc", EntryPoint = "getegid")]
    private static partial uint GroupId();
}
