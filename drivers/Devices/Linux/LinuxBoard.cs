using System.Buffers.Binary;
using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;
using System.Diagnostics;
using System.Globalization;
using System.Net.Sockets;
using CharConsole.Devices.Boards;

namespace CharConsole.Devices.Linux;

/// <summary>The computer that this process runs on.</summary>
internal sealed class LinuxBoard : IBoard
{
    public static LinuxBoard Instance { get; } = new();

    /// <summary>Whether this is a board such as a Pi. On a desktop, an I2C address may be a monitor's or a memory module's.</summary>
    public static bool HasDeviceTree => Directory.Exists("/proc/device-tree");

    public TimeSpan Now => Stopwatch.GetElapsedTime(0);

    public void Sleep(TimeSpan time) => Delay.AtLeast(time);

    public I2cDevice OpenI2c(string device, int address)
    {
        var number = Numbers(device, "/dev/i2c-", "1")[0];
        I2cAdapter.CheckIsFree(device, address);
        return I2cDevice.Create(new(number, address));
    }

    public bool? Probe(string device, int address) => I2cAdapter.Probe(device, address);

    public int? I2cSpeed(string device)
    {
        var file = $"/sys/class/i2c-dev/{Path.GetFileName(DeviceFile.Resolve(device))}/device/of_node/clock-frequency";
        return File.Exists(file) && BinaryPrimitives.TryReadInt32BigEndian(File.ReadAllBytes(file), out var speed) && speed > 0
            ? speed
            : null;
    }

    public SpiDevice OpenSpi(string device, SpiMode mode, int speed)
    {
        var numbers = Numbers(device, "/dev/spidev", "0.0");

        // SpiDevice opens its file only at the first transfer.
        return DeviceFile.IsWritable(device)
            ? SpiDevice.Create(new(numbers[0], numbers[1]) { Mode = mode, ClockFrequency = speed })
            : throw new IOException($"Error {(File.Exists(device) ? (int)Errno.Access : (int)Errno.NoEntry)}");
    }

    public ISerialLine OpenSerial(string device, int? speed) => new SerialLine(device, speed);

    public GpioController OpenGpio(string? chip) => GpioChips.Open(chip);

    public ISwitches? OpenSwitches(string? chip, SwitchLine[] switches, TimeProvider time, CancellationToken stop)
    {
        using var file = new GpioChipFile($"/dev/{GpioChips.Find(chip).Name}");
        if (!file.HasVersion2)
        {
            return null;
        }

        var request = file.Request(switches);
        return Opening.Guard(request, () => new KernelSwitches(request, Array.ConvertAll(switches, each => each.Line), time, null, stop));
    }

    // A name in the abstract socket namespace needs no directory that all users can write, and dies with its process.
    public IDisposable? Claim(IDeviceLocation bus)
    {
        if (bus.Location is not ({ } device, var unit))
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

    // The numbers after the prefix, of which there must be as many as in the example.
    private static int[] Numbers(string device, string prefix, string example)
    {
        var name = DeviceFile.Resolve(device);
        var parts = name.StartsWith(prefix, StringComparison.Ordinal) ? name[prefix.Length..].Split('.') : [];
        var numbers = Array.ConvertAll(parts, part => int.TryParse(part, NumberStyles.None, null, out var number) ? number : -1);
        return numbers.Length == example.Split('.').Length && !numbers.Contains(-1)
            ? numbers
            : throw new IOException($"{device} is not a device such as {prefix}{example}, nor a link to one");
    }
}
