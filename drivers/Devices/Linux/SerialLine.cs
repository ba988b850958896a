using System.Runtime.InteropServices;
using CharConsole.Devices.Boards;
using CharConsole.Devices.Support;
using Microsoft.Win32.SafeHandles;

namespace CharConsole.Devices.Linux;

/// <summary>A tty, read by a thread that sleeps. System.IO.Ports polls while it listens (dotnet/runtime issue 2379).</summary>
internal sealed partial class SerialLine : ISerialLine
{
    // struct termios starts with these words on x86 and Arm, and is shorter than this in every C library.
    private const int InputFlags = 0;
    private const int ControlFlags = 2;
    private const int SettingsWords = 32;

    // CS8, CREAD and CLOCAL; CSIZE, CSTOPB, PARENB and CRTSCTS.
    private const uint EightBitsWithoutModem = 0x30 | 0x80 | 0x800;
    private const uint FramingAndFlow = 0x30 | 0x40 | 0x100 | 0x8000_0000;

    private const int Now = 0;
    private const int BothQueues = 2;

    private static readonly TimeSpan StopTimeout = TimeSpan.FromSeconds(1);

    private readonly SafeFileHandle _file;
    private readonly string _device;
    private readonly int? _speed;
    private readonly WakeSignal _arrival = new();
    private readonly CancellationTokenSource _stop = new();
    private Thread? _reader;

    /// <param name="device">Its file.</param>
    /// <param name="speed">In baud; null to see only that it opens, and change nothing.</param>
    public SerialLine(string device, int? speed)
    {
        _device = device;
        _speed = speed;
        _file = DeviceFile.Open(device, Posix.ReadWrite | Posix.NoControllingTerminal | Posix.NonBlocking);
        Opening.Guard(_file, Configure);
    }

    public TimeSpan Age => DateTime.UtcNow - File.GetCreationTimeUtc(_file);

    public void Listen(Action<byte> received, Action<Exception> lost)
    {
        _reader = new(() => Receive(received, lost)) { Name = "CharConsole serial", IsBackground = true };
        _reader.Start();
    }

    public void Write(ReadOnlySpan<byte> bytes)
    {
        var count = Write(_file, bytes, bytes.Length);
        if (count < bytes.Length)
        {
            var isFull = count >= 0 || (Errno)Marshal.GetLastPInvokeError() == Errno.Again;

            // Or closing it would wait for what is queued.
            _ = Flush(_file, BothQueues);
            throw isFull ? new IOException("the port has stopped taking bytes") : Unplugged();
        }

        Delay.AtLeast(TimeSpan.FromSeconds(1) * ISerialLine.BitsPerByte * bytes.Length / _speed!.Value);
    }

    public void Wait(TimeSpan limit) => _arrival.Wait(limit, TimeProvider.System);

    public void Dispose()
    {
        _stop.Cancel();
        _reader?.Join(StopTimeout);
        _file.Dispose();
    }

    private static IOException Unplugged() => new("it has been unplugged");

    private SerialLine Configure()
    {
        Span<uint> settings = stackalloc uint[SettingsWords];
        if (GetSettings(_file, settings) < 0)
        {
            throw new IOException($"{_device} is not a serial port");
        }

        if (_speed is not { } speed)
        {
            return this;
        }

        MakeRaw(settings);
        settings[InputFlags] = 0;
        settings[ControlFlags] = settings[ControlFlags] & ~FramingAndFlow | EightBitsWithoutModem;

        // glibc takes the number itself, as well as its own codes.
        if (SetSpeed(settings, (uint)speed) < 0 || SetSettings(_file, Now, settings) < 0)
        {
            throw Posix.LastError($"{_device} cannot be set to {speed} baud");
        }

        // Keys that were pressed while nothing listened must not act now.
        _ = Flush(_file, BothQueues);
        return this;
    }

    private void Receive(Action<byte> received, Action<Exception> lost)
    {
        try
        {
            Posix.Pump(_file, stackalloc byte[64], Take, _stop.Token);
        }
        catch (Exception error) when (error is IOException or ObjectDisposedException)
        {
            // A port that goes away gives an error or its end, by its driver.
        }

        if (!_stop.IsCancellationRequested)
        {
            lost(Unplugged());
        }

        void Take(ReadOnlySpan<byte> bytes)
        {
            foreach (var value in bytes)
            {
                received(value);
            }

            _arrival.Set();
        }
    }

    [LibraryImport("libc", EntryPoint = "write", SetLastError = true)]
    private static partial nint Write(SafeFileHandle file, ReadOnlySpan<byte> bytes, nint count);

    [LibraryImport("libc", EntryPoint = "tcgetattr")]
    private static partial int GetSettings(SafeFileHandle file, Span<uint> settings);

    [LibraryImport("libc", EntryPoint = "tcsetattr", SetLastError = true)]
    private static partial int SetSettings(SafeFileHandle file, int when, Span<uint> settings);

    [LibraryImport("libc", EntryPoint = "cfmakeraw")]
    private static partial void MakeRaw(Span<uint> settings);

    [LibraryImport("libc", EntryPoint = "cfsetspeed", SetLastError = true)]
    private static partial int SetSpeed(Span<uint> settings, uint speed);

    [LibraryImport("libc", EntryPoint = "tcflush")]
    private static partial int Flush(SafeFileHandle file, int queues);
}
