using System.Buffers.Binary;
using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;
using System.Diagnostics;
using System.Net.Sockets;
using System.Text.RegularExpressions;

namespace CharConsole.Devices;

/// <summary>The computer that this process runs on.</summary>
internal sealed partial class LinuxBoard : IBoard
{
    public static LinuxBoard Instance { get; } = new();

    /// <summary>Whether this is a board such as a Pi. On a desktop, an I2C address may be a monitor's or a memory module's.</summary>
    public static bool HasDeviceTree => Directory.Exists("/proc/device-tree");

    public TimeSpan Now => Stopwatch.GetElapsedTime(0);

    public void Sleep(TimeSpan time) => Delay.AtLeast(time);

    public I2cDevice OpenI2c(string device, int address) =>
        I2cDevice.Create(new(Numbers(device, I2cName(), "/dev/i2c-1")[0], address));

    public int? I2cSpeed(string device)
    {
        var file = $"/sys/class/i2c-dev/{Path.GetFileName(DeviceFile.Resolve(device))}/device/of_node/clock-frequency";
        return File.Exists(file) && BinaryPrimitives.TryReadInt32BigEndian(File.ReadAllBytes(file), out var speed) && speed > 0
            ? speed
            : null;
    }

    public SpiDevice OpenSpi(string device, SpiMode mode, int speed)
    {
        var numbers = Numbers(device, SpiName(), "/dev/spidev0.0");

        // SpiDevice opens its file only at the first transfer.
        return DeviceFile.IsWritable(device)
            ? SpiDevice.Create(new(numbers[0], numbers[1]) { Mode = mode, ClockFrequency = speed })
            : throw new IOException($"Error {(File.Exists(device) ? (int)Errno.Access : (int)Errno.NoEntry)}");
    }

    public GpioController OpenGpio(string? chip) => GpioChips.Open(chip);

    // A name in the abstract socket namespace needs no directory that all users can write, and dies with its process.
    public IDisposable? Claim(Bus bus)
    {
        if (bus.Place is not ({ } device, var unit))
        {
            return null;
        }

        var socket = new Socket(AddressFamily.Unix, SocketType.Stream, ProtocolType.Unspecified);
        try
        {
            socket.Bind(new UnixDomainSocketEndPoint($"\0charconsole:{Path.GetFileName(DeviceFile.Resolve(device))}:{unit}"));
            return socket;
        }
        catch (SocketException error)
        {
            socket.Dispose();
            return error.SocketErrorCode == SocketError.AddressAlreadyInUse ? throw new DisplayInUseException(bus) : null;
        }
    }

    private static int[] Numbers(string device, Regex name, string example) =>
        name.Match(DeviceFile.Resolve(device)) is { Success: true } match
        ? [.. match.Groups.Values.Skip(1).Select(group => int.Parse(group.ValueSpan, null))]
        : throw new IOException($"{device} is not a device such as {example}, nor a link to one");

    [GeneratedRegex(@"^/dev/i2c-([0-9]{1,5})$")]
    private static partial Regex I2cName();

    [GeneratedRegex(@"^/dev/spidev([0-9]{1,5})\.([0-9]{1,3})$")]
    private static partial Regex SpiName();
}
