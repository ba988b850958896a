using System.Device.I2c;
using CharConsole.Devices.Boards;
using CharConsole.Devices.Lights;

namespace CharConsole;

/// <summary>An RGB backlight's chip, on the display's I2C adapter or else on /dev/i2c-1.</summary>
public abstract class I2cLight : LightDevice
{
    private protected I2cLight(int address) => Address = address;

    /// <summary>The 7-bit address.</summary>
    public int Address { get; }

    internal override string? ValidationError => AddressedBus.AddressError(Address);

    private protected abstract string Part { get; }

    /// <summary>The part and address.</summary>
    public override string ToString() => $"{Part} at address 0x{Address:X2}";

    internal override IBacklightDriver Open(IBoard board, Bus display)
    {
        var device = board.OpenI2c((display as AddressedBus)?.Path ?? AddressedBus.DefaultDevice, Address);
        return Opening.Guard(device, () =>
        {
            Start(device, board);
            return new Driver(this, device);
        });
    }

    private protected virtual void Start(I2cDevice device, IBoard board)
    {
    }

    /// <summary>What to write to its registers, in order, for these duty cycles.</summary>
    private protected abstract (byte Register, byte Value)[] Registers(byte red, byte green, byte blue);

    private sealed class Driver(I2cLight chip, I2cDevice device) : IBacklightDriver
    {
        public void Set(Light light)
        {
            foreach (var (register, value) in chip.Registers(Duty(light.Color.R), Duty(light.Color.G), Duty(light.Color.B)))
            {
                device.Write([register, value]);
            }

            byte Duty(byte channel) => (byte)light.Scale(channel);
        }

        public void Dispose() => device.Dispose();
    }
}
