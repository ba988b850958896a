using System.Collections.Concurrent;
using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;

namespace CharConsole.Devices;

/// <summary>A computer with one emulated display, wired as a bus describes. Its clock moves only with waits and the wire.</summary>
internal sealed class EmulatedBoard : IBoard
{
    private readonly Bus _wiring;
    private readonly IEmulatedI2cTarget? _target;
    private PinLevels _gpio;
    private ulong _grounded;

    public EmulatedBoard(EmulatedChip chip, Bus wiring)
    {
        Chip = chip;
        _wiring = wiring;
        Port = wiring switch
        {
            Gpio8080Bus bus => new EmulatedParallelPort(chip, bus.Pins, is8080: true, bus.Rd),
            _ when Pins is { } pins => new EmulatedParallelPort(chip, pins),
            _ => new EmulatedSerialPort(chip, wiring as GpioSerialBus ?? new(0, 1, 2)),
        };
        _target = wiring switch
        {
            Pcf8574Bus => new EmulatedPcf8574(Port),
            ExpanderBus bus => new EmulatedMcp230xx(Port, bus.PinCount / 8),
            Aip31068Bus => new EmulatedNativeI2c(chip),
            _ => null,
        };
        PowerCycle();
    }

    public EmulatedChip Chip { get; }

    public IEmulatedPort Port { get; }

    public TimeSpan Now { get; private set; }

    /// <summary>How many system calls the same work would have taken on Linux, sleeps apart.</summary>
    public long Calls { get; private set; }

    /// <summary>Runs at each call and each I2C byte, so that a test can disturb a transfer in the middle.</summary>
    public Action? Meddle { get; set; }

    /// <summary>Whether an I2C display answers.</summary>
    public bool Plugged { get; set; } = true;

    /// <summary>The I2C adapter refuses a write of more bytes.</summary>
    public int LongestMessage { get; set; } = int.MaxValue;

    /// <summary>The modes that the SPI controller refuses.</summary>
    public SpiMode[] RefusedModes { get; set; } = [];

    public ConcurrentDictionary<int, PinChangeEventHandler> Edges { get; } = new();

    public ulong PulledLow => Port.Output.Driven & ~Port.Output.High | _grounded;

    private ParallelPins? Pins => (_wiring as ExpanderBus)?.Pins ?? (_wiring as GpioBus)?.Pins;

    private PinLevels Host => _target?.Levels ?? _gpio;

    public Glass Look() =>
        Chip.Look(backlight: Pins?.Backlight is null || Pins.Lights.Any(pin => Host[pin] == !Pins.BacklightActiveLow));

    public void PowerCycle()
    {
        Chip.PowerUp(Now);
        _target?.PowerUp();
        Port.PowerUp(Host);
    }

    /// <summary>Closes or opens a switch between ground and a GPIO line, or a pin of the expander.</summary>
    public void Ground(int pin, bool closed)
    {
        _grounded = closed ? _grounded | 1UL << pin : _grounded & ~(1UL << pin);
        Edges.GetValueOrDefault(pin)?.Invoke(this, new(closed ? PinEventTypes.Falling : PinEventTypes.Rising, pin));
    }

    public void Sleep(TimeSpan time) => Now += time;

    public I2cDevice OpenI2c(string device, int address) =>
        new EmulatedI2cDevice(this, address, (_wiring as AddressedBus ?? throw new IOException("Error 2")).BitTime(this));

    public int? I2cSpeed(string device) => null;

    public SpiDevice OpenSpi(string device, SpiMode mode, int speed) =>
        new EmulatedSpiDevice(this, (EmulatedSerialPort)Port, new(0, 0) { Mode = mode, ClockFrequency = speed });

    public GpioController OpenGpio(string? chip) => new(new EmulatedGpioDriver(this));

    public IDisposable? Claim(Bus bus) => null;

    public void Call(TimeSpan duration)
    {
        Calls++;
        Now += duration;
        Meddle?.Invoke();
    }

    public IEmulatedI2cTarget I2cTarget(int address)
    {
        Meddle?.Invoke();
        return Plugged && address == ((AddressedBus)_wiring).Address
            ? _target!
            : throw new IOException($"Error {(int)Errno.RemoteIo} on I2C");
    }

    public void Drive(int pin, bool? level)
    {
        Call(default);
        _gpio = _gpio.With(pin, level);
        if (_wiring is DirectBus)
        {
            Port.Change(_gpio, Now);
            if ((Port.Output.Driven & _gpio.Driven) != 0)
            {
                Chip.Report("the host and the display both drive a line");
            }
        }
    }

    public bool? Sense(int pin)
    {
        Call(default);
        return (_grounded >> pin & 1) != 0 ? false : _gpio[pin] ?? Port.Output[pin];
    }
}
