using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;

namespace CharConsole.Devices;

/// <summary>The computer that a display is wired to: Linux, or the emulator.</summary>
internal interface IBoard
{
    /// <summary>A monotonic clock for the waits between writes.</summary>
    TimeSpan Now { get; }

    /// <summary>Waits at least this long, however short.</summary>
    void Sleep(TimeSpan time);

    I2cDevice OpenI2c(string device, int address);

    /// <summary>The bus's clock in Hz, if the board knows it.</summary>
    int? I2cSpeed(string device);

    SpiDevice OpenSpi(string device, SpiMode mode, int speed);

    /// <param name="chip">A path, name, number or label; null for a Raspberry Pi's header.</param>
    GpioController OpenGpio(string? chip);

    /// <summary>Keeps other processes off a display until disposed.</summary>
    /// <exception cref="DisplayInUseException">Another process has it.</exception>
    IDisposable? Claim(Bus bus);
}
