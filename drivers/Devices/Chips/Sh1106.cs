using CharConsole.Devices.Emulation;
using CharConsole.Devices.Models;

namespace CharConsole.Devices.Chips;

/// <summary>Sino Wealth's OLED controller. It has 132 columns, of which the middle ones are seen, and addresses only by page.</summary>
internal sealed class Sh1106 : Ssd1306
{
    public override string Name => "SH1106";

    public override int FirstColumn => 2;

    protected override ReadOnlySpan<byte> OwnSettings =>
    [
        0xAD, 0x8B, // the charge pump on
        0x32, // at 8 V, as it powers up
        0xD9, 0x22, // the lengths of a dot's two phases, as it powers up
        0xDB, 0x35, // the level of a line that is off, likewise
    ];

    public override EmulatedModule CreateEmulator(IDisplayModel model) => new EmulatedSsd1306(model, isSh1106: true);
}
