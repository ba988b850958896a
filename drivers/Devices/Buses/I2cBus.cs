using System.Device.I2c;
using CharConsole.Devices.Boards;
using CharConsole.Devices.Models;
using CharConsole.Devices.Transports;

namespace CharConsole;

/// <summary>A controller's own I2C port: an SSD1306's, an SH1106's, a US2066's or an ST7032's.</summary>
/// <param name="address">0x3C or 0x3D; 0x3E for an ST7032. <see cref="DisplayModel.I2cAddress"/> has the usual one.</param>
public sealed class I2cBus(int address) : AddressedBus(address)
{
    private protected override string Part => "I2C";

    internal override string? PortError(IDisplayModel model) => NeedsPort(model, Ports.I2c, "I2C");

    private protected override Transport Open(I2cDevice device, IBoard board, IDisplayModel model) =>
        new I2cTransport(device, BitTime(board), board);

    private protected override string? SettingsError() => Read ? "the i2c bus cannot read" : base.SettingsError();
}
