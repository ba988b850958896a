using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;

namespace CharConsole.Devices.Boards;

/// <summary>The computer that a display is wired to: Linux, or the emulator.</summary>
internal interface IBoard
{
    /// <summary>A monotonic clock for the waits between writes.</summary>
    TimeSpan Now { get; }

    /// <summary>Waits at least this long, however short.</summary>
    void Sleep(TimeSpan time);

    I2cDevice OpenI2c(string device, int address);

    /// <summary>Whether an address is acknowledged when nothing is sent after it; null if that cannot be tried.</summary>
    bool? Probe(string device, int address) => null;

    /// <summary>The bus's clock in Hz, if the board knows it.</summary>
    int? I2cSpeed(string device);

    SpiDevice OpenSpi(string device, SpiMode mode, int speed);

    /// <param name="device">Its file.</param>
    /// <param name="speed">In baud; null to see only that it opens.</param>
    ISerialLine OpenSerial(string device, int? speed) => throw new IOException("this computer has no serial port");

    /// <param name="chip">A path, name, number or label; null for a Raspberry Pi's header.</param>
    GpioController OpenGpio(string? chip);

    /// <summary>Takes input lines straight from the kernel. Null if it is too old for that.</summary>
    ISwitches? OpenSwitches(string? chip, SwitchLine[] switches, TimeProvider time, CancellationToken stop) => null;

    /// <summary>Keeps other processes off a display until disposed.</summary>
    /// <exception cref="DisplayInUseException">Another process has it.</exception>
    IDisposable? Claim(IDeviceLocation bus);
}
