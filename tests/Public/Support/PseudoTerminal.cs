using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace CharConsole.Tests;

/// <summary>The far end of a serial line: a device file for the program, and the bytes that it sends there.</summary>
internal sealed partial class PseudoTerminal : IDisposable
{
    private readonly ConcurrentQueue<byte> _received = new();
    private readonly FileStream _master;

    // Held open, or reading would fail whenever the program has the port closed.
    private readonly SafeFileHandle _slave;

    public PseudoTerminal()
    {
        var name = new byte[64];
        Assert.Equal(0, Open(out var master, out var slave, name, 0, 0));
        _master = new(new SafeFileHandle(master, ownsHandle: true), FileAccess.ReadWrite, bufferSize: 0);
        _slave = new(slave, ownsHandle: true);
        Device = Encoding.ASCII.GetString(name).TrimEnd('\0');
        _ = Task.Factory.StartNew(Receive, TaskCreationOptions.LongRunning);
    }

    public string Device { get; }

    public byte[] Received => [.. _received];

    public void Send(params byte[] bytes) => _master.Write(bytes);

    public void Dispose()
    {
        _slave.Dispose();
        _master.Dispose();
    }

    [LibraryImport("libc", EntryPoint = "openpty")]
    private static partial int Open(out int master, out int slave, Span<byte> name, nint settings, nint size);

    private void Receive()
    {
        while (_master.ReadByte() is >= 0 and var value)
        {
            _received.Enqueue((byte)value);
        }
    }
}
