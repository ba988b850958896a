using System.Collections.Concurrent;
using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;
using CharConsole.Devices.Boards;

namespace CharConsole.Devices.Emulation;

/// <summary>A computer with one emulated display, wired as a bus describes. Its clock moves only with waits and the wire.</summary>
internal sealed class EmulatedBoard : IBoard
{
    private readonly EmulatedWiring _wiring;
    private PinLevels _gpio;
    private ulong _grounded;

    public EmulatedBoard(EmulatedChip chip, IEmulatedBus bus)
        : this(bus, chip)
    {
    }

    public EmulatedBoard(IEmulatedBus bus, EmulatedModule module)
    {
        Module = module;
        _wiring = bus.Wire(module);
        PowerCycle();
    }

    public event Action? Unplugged;

    public EmulatedModule Module { get; }

    /// <summary>The module, if it is one controller with the HD44780's instructions.</summary>
    public EmulatedChip Chip => (EmulatedChip)Module;

    /// <summary>Null unless the module is driven by pins.</summary>
    public IEmulatedPort? Port => _wiring.Port;

    public TimeSpan Now { get; private set; }

    /// <summary>How many system calls the same work would have taken on Linux, sleeps apart.</summary>
    public long Calls { get; private set; }

    /// <summary>Runs at each call and each I2C byte, so that a test can disturb a transfer in the middle.</summary>
    public Action? OnTransfer { get; set; }

    /// <summary>Whether an I2C display answers, or a serial port is there.</summary>
    public bool Plugged
    {
        get;
        set
        {
            field = value;
            if (!value)
            {
                Unplugged?.Invoke();
            }
        }
    } = true;

    /// <summary>How many of the next bytes a serial line drops.</summary>
    public int BytesToLose { get; set; }

    /// <summary>The I2C adapter refuses a write of more bytes.</summary>
    public int MaxMessageLength { get; set; } = int.MaxValue;

    /// <summary>The modes that the SPI controller refuses.</summary>
    public SpiMode[] RefusedModes { get; set; } = [];

    public ConcurrentDictionary<int, PinChangeEventHandler> Edges { get; } = new();

    public ulong PulledLow => Output.Driven & ~Output.High | _grounded;

    private PinLevels Output => Port?.Output ?? default;

    private ParallelPins? Pins => _wiring.Pins;

    private PinLevels Host => _wiring.I2cTarget?.Levels ?? _gpio;

    public Glass Snapshot() =>
        Module.Snapshot(backlight: Pins?.Backlight is null || Pins.Lights.Any(pin => Host[pin] == !Pins.BacklightActiveLow));

    public void PowerCycle()
    {
        Module.PowerUp(Now);
        _wiring.I2cTarget?.PowerUp();
        Port?.PowerUp(Host);
    }

    /// <summary>Closes or opens a switch between ground and a GPIO line, or a pin of the expander.</summary>
    public void Ground(int pin, bool closed)
    {
        _grounded = closed ? _grounded | 1UL << pin : _grounded & ~(1UL << pin);
        Edges.GetValueOrDefault(pin)?.Invoke(this, new(closed ? PinEventTypes.Falling : PinEventTypes.Rising, pin));
    }

    public void Sleep(TimeSpan time) => Now += time;

    public I2cDevice OpenI2c(string device, int address) =>
        _wiring.I2cTarget is null ? throw new IOException("Error 2") : new EmulatedI2cDevice(this, address, _wiring.I2cBitTime);

    public int? I2cSpeed(string device) => null;

    public SpiDevice OpenSpi(string device, SpiMode mode, int speed) =>
        new EmulatedSpiDevice(this, (EmulatedSerialPort)Port!, new(0, 0) { Mode = mode, ClockFrequency = speed });

    public ISerialLine OpenSerial(string device, int? speed) => Plugged && Module is EmulatedSerialModule module
        ? new EmulatedSerialLine(this, module, speed ?? module.Speed)
        : throw new IOException(device, (int)Errno.NoEntry);

    public GpioController OpenGpio(string? chip) => new(new EmulatedGpioDriver(this));

    public IDisposable? Claim(IDeviceLocation bus) => null;

    public void Call(TimeSpan duration)
    {
        Calls++;
        Now += duration;
        OnTransfer?.Invoke();
    }

    public IEmulatedI2cTarget I2cTarget(int address)
    {
        OnTransfer?.Invoke();
        return Plugged && address == _wiring.I2cAddress
            ? _wiring.I2cTarget!
            : throw new IOException($"Error {(int)Errno.RemoteIo} on I2C");
    }

    public void Drive(int pin, bool? level)
    {
        Call(default);
        _gpio = _gpio.With(pin, level);
        if (_wiring.IsOnGpio)
        {
            Port!.Change(_gpio, Now);
            if ((Output.Driven & _gpio.Driven) != 0)
            {
                Module.Report("the host and the display both drive a line");
            }
        }
    }

    public bool? ReadPin(int pin)
    {
        Call(default);
        return (_grounded >> pin & 1) != 0 ? false : _gpio[pin] ?? Output[pin];
    }
}
