using System.Device.Spi;
using CharConsole.Devices.Boards;
using CharConsole.Devices.Emulation;
using CharConsole.Devices.Linux;
using CharConsole.Devices.Models;
using CharConsole.Devices.Transports;

namespace CharConsole;

/// <summary>A WS0010 with its jumpers set for serial, on spidev: SCL to SCLK, SDI to MOSI, and /CS to the chip select.</summary>
public sealed class SpiBus : Bus
{
    // A clock period of at least 300 ns.
    private const int MaxSpeed = 3_300_000;

    /// <summary>The device file; /dev/spidev0.0 unless set.</summary>
    public string? Device { get; init; }

    /// <summary>The clock in Hz; 1 MHz unless set, and at most 3.3 MHz.</summary>
    public int Speed { get; init; } = 1_000_000;

    internal string Path => Device ?? "/dev/spidev0.0";

    internal override bool NamesDevice => Device is not null;

    internal override (string? Device, int Unit) Location => (Path, 0);

    internal override string MissingDeviceHint => DeviceErrors.EnableHint("SPI");

    internal override object Signature => (Path, Speed);

    /// <summary>The device.</summary>
    public override string ToString() => Path;

    internal override void CheckDevice(IBoard board) => board.OpenSpi(Path, SpiMode.Mode3, Speed).Dispose();

    internal override Transport Open(IBoard board, IDisplayModel model) =>
        new SpiTransport(mode => board.OpenSpi(Path, mode, Speed), board);

    internal override string? PortError(IDisplayModel model) => NeedsPort(model, Ports.SerialWords, "SPI");

    private protected override EmulatedWiring Wire(EmulatedModule module) =>
        new() { Port = new EmulatedSerialPort((EmulatedChip)module, new(Clock: 0, Data: 1, Select: 2)) };

    private protected override string? SettingsError() =>
        Read ? "the spi bus cannot read; gpio-serial can"
        : Speed is < 1_000 or > MaxSpeed ? $"a WS0010's serial speed is between 1000 and {MaxSpeed} Hz"
        : null;
}
