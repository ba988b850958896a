using System.Device.I2c;
using CharConsole.Devices.Boards;
using CharConsole.Devices.Models;
using CharConsole.Devices.Transports;
using Iot.Device.CharacterLcd;

namespace CharConsole;

/// <summary>An LCD whose controller has its own I2C port, such as the Grove and Waveshare 16x2 modules.</summary>
/// <param name="address">0x3E on all that are known.</param>
public sealed class Aip31068Bus(int address = 0x3E) : AddressedBus(address)
{
    // The address, a control byte and the byte itself.
    private const int BitsPerWrite = 29;

    private protected override string Part => "AiP31068";

    private protected override Transport Open(I2cDevice device, IBoard board, IDisplayModel model) =>
        new LcdInterfaceTransport(LcdInterface.CreateI2c(device), board, BitTime(board) * BitsPerWrite, device);

    internal override string? PortError(IDisplayModel model) => NeedsPort(model, Ports.Aip31068, "AiP31068's I2C");

    private protected override string? SettingsError() => Read ? "an AiP31068 cannot be read" : base.SettingsError();
}
