using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace CharConsole.Config;

/// <summary>A descriptor that becomes readable once it is set, to end another thread's poll. That thread disposes it.</summary>
internal sealed partial class EventFd : IDisposable
{
    private readonly SafeFileHandle _file = new(Create(0, Posix.NonBlocking | Posix.CloseOnExec), ownsHandle: true);
    private readonly Lock _gate = new();
    private volatile bool _isSet;

    public bool IsSet => _isSet;

    public int Descriptor => (int)_file.DangerousGetHandle();

    public void Set()
    {
        lock (_gate)
        {
            _isSet = true;
            if (!_file.IsClosed)
            {
                _ = Add(_file, 1);
            }
        }
    }

    public void Dispose()
    {
        lock (_gate)
        {
            _file.Dispose();
        }
    }

    [LibraryImport("libc", EntryPoint = "eventfd")]
    private static partial int Create(uint count, int flags);

    [LibraryImport("libc", EntryPoint = "eventfd_write")]
    private static partial int Add(SafeFileHandle file, ulong count);
}
