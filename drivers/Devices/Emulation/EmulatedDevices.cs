using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;

namespace CharConsole.Devices.Emulation;

/// <summary>i2c-dev as System.Device.Gpio presents it, with the wire's time.</summary>
internal sealed class EmulatedI2cDevice(EmulatedBoard board, int address, TimeSpan bitTime) : I2cDevice
{
    public override I2cConnectionSettings ConnectionSettings => new(1, address);

    public override void Read(Span<byte> buffer) => WriteRead([], buffer);

    public override void Write(ReadOnlySpan<byte> buffer) => WriteRead(buffer, []);

    public override void WriteRead(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer)
    {
        if (writeBuffer.Length > board.MaxMessageLength)
        {
            throw new IOException($"Error {(int)Errno.Invalid} on I2C");
        }

        // Each part has a start bit and an address with its acknowledge; a stop bit ends the whole.
        board.Call(bitTime * (writeBuffer.IsEmpty ? 0 : 10));
        for (var index = 0; index < writeBuffer.Length; index++)
        {
            board.Sleep(bitTime * 9);
            board.I2cTarget(address).Write(writeBuffer[index], index, board.Now);
        }

        board.Sleep(bitTime * (readBuffer.IsEmpty ? 1 : 11 + 9 * readBuffer.Length));
        for (var index = 0; index < readBuffer.Length; index++)
        {
            readBuffer[index] = board.I2cTarget(address).Read(board.PulledLow);
        }
    }
}

/// <summary>spidev with the chip select low for the length of each transfer.</summary>
internal sealed class EmulatedSpiDevice(EmulatedBoard board, EmulatedSerialPort port, SpiConnectionSettings settings) : SpiDevice
{
    public override SpiConnectionSettings ConnectionSettings => settings;

    public override void Read(Span<byte> buffer) => throw new NotSupportedException();

    public override void TransferFullDuplex(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer) => throw new NotSupportedException();

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        board.Call(default);
        if (board.RefusedModes.Contains(settings.Mode))
        {
            throw new IOException($"Error {(int)Errno.Invalid}. Can not set SPI mode");
        }

        if (settings.Mode is SpiMode.Mode1 or SpiMode.Mode2)
        {
            board.Chip.Report("data changes as the clock rises");
        }

        for (var bit = 0; bit < buffer.Length * 8; bit++)
        {
            board.Sleep(TimeSpan.FromSeconds(1) / settings.ClockFrequency);
            port.Clock((buffer[bit / 8] << bit % 8 & 0x80) != 0, board.Now);
        }

        port.Deselect();
    }
}

/// <summary>A GPIO chip on which, as with libgpiod, each pin's change is a call of its own.</summary>
internal sealed class EmulatedGpioDriver(EmulatedBoard board) : GpioDriver
{
    private readonly Dictionary<int, PinMode> _modes = [];

    protected override int PinCount => 64;

    protected override void OpenPin(int pinNumber) => _modes[pinNumber] = PinMode.Input;

    // A Pi's pins keep their levels when they are let go.
    protected override void ClosePin(int pinNumber) => _modes.Remove(pinNumber);

    protected override void SetPinMode(int pinNumber, PinMode mode) => SetPinMode(pinNumber, mode, PinValue.Low);

    protected override void SetPinMode(int pinNumber, PinMode mode, PinValue initialValue)
    {
        // As libgpiod 2's driver does, an output starts low whatever was asked for.
        _modes[pinNumber] = mode;
        board.Drive(pinNumber, mode == PinMode.Output ? false : null);
        if (initialValue == PinValue.High)
        {
            board.Sleep(TimeSpan.FromMicroseconds(1));
            Write(pinNumber, initialValue);
        }
    }

    protected override PinMode GetPinMode(int pinNumber) => _modes[pinNumber];

    protected override bool IsPinModeSupported(int pinNumber, PinMode mode) => true;

    protected override PinValue Read(int pinNumber) => board.ReadPin(pinNumber) ?? _modes[pinNumber] == PinMode.InputPullUp;

    protected override void Write(int pinNumber, PinValue value) =>
        board.Drive(pinNumber, _modes[pinNumber] == PinMode.Output ? (bool)value : null);

    protected override WaitForEventResult WaitForEvent(int pinNumber, PinEventTypes eventTypes, CancellationToken cancellationToken) =>
        throw new NotSupportedException();

    protected override void AddCallbackForPinValueChangedEvent(int pinNumber, PinEventTypes eventTypes, PinChangeEventHandler callback) =>
        board.Edges[pinNumber] = callback;

    protected override void RemoveCallbackForPinValueChangedEvent(int pinNumber, PinChangeEventHandler callback) =>
        board.Edges.TryRemove(pinNumber, out _);
}
