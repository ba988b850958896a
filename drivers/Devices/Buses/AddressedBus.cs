using System.Device.I2c;
using CharConsole.Devices.Boards;
using CharConsole.Devices.Emulation;
using CharConsole.Devices.Linux;
using CharConsole.Devices.Models;
using CharConsole.Devices.Transports;

namespace CharConsole;

/// <summary>A display at an I2C address.</summary>
public abstract class AddressedBus : Bus
{
    internal const string DefaultDevice = "/dev/i2c-1";

    private const int StandardSpeed = 100_000;

    private protected AddressedBus(int address) => Address = address;

    /// <summary>The adapter's device file; /dev/i2c-1 unless set.</summary>
    public string? Device { get; init; }

    /// <summary>The 7-bit address.</summary>
    public int Address { get; }

    /// <summary>
    /// The clock in Hz that the adapter runs at, which waits are counted in. It does not set the clock. Unless set, it comes
    /// from the device tree, or else is 100 kHz.
    /// </summary>
    public int? Speed { get; init; }

    internal string Path => Device ?? DefaultDevice;

    internal override bool NamesDevice => Device is not null;

    internal override (string? Device, int Unit) Location => (Path, Address);

    internal override string MissingDeviceHint => DeviceErrors.EnableHint("I2C");

    internal override object Signature => (base.Signature, Speed);

    private protected abstract string Part { get; }

    /// <summary>The part, device and address.</summary>
    public override string ToString() => $"{Part} on {Path}, address 0x{Address:X2}";

    internal static string? AddressError(int address) =>
        address is < 0x03 or > 0x77 ? $"0x{address:X2} is not a 7-bit I2C address (0x03 to 0x77); an 8-bit one is twice that" : null;

    internal TimeSpan BitTime(IBoard board) => TimeSpan.FromSeconds(1) / (Speed ?? board.I2cSpeed(Path) ?? StandardSpeed);

    internal override void CheckDevice(IBoard board) => board.OpenI2c(Path, Address).Dispose();

    internal override Transport Open(IBoard board, IDisplayModel model)
    {
        var device = board.OpenI2c(Path, Address);
        return Opening.Guard(device, () => Open(device, board, model));
    }

    private protected abstract Transport Open(I2cDevice device, IBoard board, IDisplayModel model);

    private protected override EmulatedWiring Wire(EmulatedModule module) => new()
    {
        I2cTarget = new EmulatedNativeI2c(module),
        I2cAddress = Address,
        I2cBitTime = TimeSpan.FromSeconds(1) / (Speed ?? StandardSpeed),
    };

    private protected override string? SettingsError() =>
        AddressError(Address) ?? (Speed is < 1_000 or > 3_400_000 ? "an I2C clock is between 1000 and 3400000 Hz" : null);
}
