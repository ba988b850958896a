using CharConsole.Devices.Controllers;
using CharConsole.Devices.Emulation;
using CharConsole.Devices.Models;
using CharConsole.Devices.Protocol;

namespace CharConsole.Devices.Chips;

/// <summary>WiseChip's OLED controller, and Solomon's SSD1311. It has two more sets of instructions, one within the other.</summary>
internal sealed class Us2066 : Hd44780
{
    private const byte OpenExtended = 0x2A;
    private const byte CloseExtended = 0x28;
    private const byte OpenOled = 0x79;
    private const byte CloseOled = 0x78;

    // The extended set.
    private const byte Upright = 0x06;
    private const byte Turned = 0x05;
    private const byte TwoLines = 0x08;
    private const byte FourLines = 0x09;
    private const byte SelectRom = 0x72;
    private const int RomStep = 0x04;
    private const byte NoDotScroll = 0x80;

    // The OLED set, in which each takes the next instruction for its value.
    private const byte SetContrast = 0x81;

    // Newhaven's, and the reset value.
    private const int DefaultContrast = 0x7F;

    // The datasheet gives no times. Drivers wait up to 1.52 ms after Clear, and the chip needs 1 ms after power-up.
    private static readonly TimeSpan ClearTime = TimeSpan.FromMilliseconds(2);
    private static readonly TimeSpan PowerUpTime = TimeSpan.FromMilliseconds(10);

    public override string Name => "US2066";

    public override IReadOnlyList<Rom> Roms => [Rom.Us2066A, Rom.Us2066B, Rom.Us2066C];

    public override IReadOnlyList<(int Columns, int Rows)> Sizes => [(16, 2), (16, 4), (20, 2), (20, 4)];

    public override Ports Ports => Ports.I2c;

    public override Adjustments Adjustments => Adjustments.Contrast | Adjustments.UpsideDown;

    public override int? I2cAddress => 0x3C;

    public override bool EmitsLight => true;

    public override Palette Palette => Palette.YellowOled;

    public override string Troubleshooting => "If it is dark, check that its jumpers select I2C and that its reset pin is held high.";

    public override EmulatedChipSpec EmulatorSpec =>
        new(InstructionTime: 0, DataTime: 0, HomeTime: 1520, ClearTime: 1520, PowerUpTime: 1000);

    public override bool HasFourLines => true;

    // Its datasheet is unclear on what a shift needs first, and no other driver is known to use it.
    public override bool MayShift => false;

    private static ReadOnlySpan<byte> PanelSettings =>
    [
        0xD5, 0x70, // the clock
        0xDA, 0x10, // how its segments are wired
        0xDC, 0x03, // its GPIO pin high, which starts the panel's supply on some modules
        0xD9, 0xF1, // the lengths of a dot's two phases
        0xDB, 0x40, // the level of a row that is off
        0x23, 0x00, // no fading or blinking
    ];

    public override EmulatedModule CreateEmulator(IDisplayModel model) => new EmulatedUs2066(model);

    public override Timing GetTiming(IDisplayModel model)
    {
        var clear = model.ClearTime ?? ClearTime;
        return new(model.WriteTime ?? TimeSpan.Zero, clear, Home: clear, PowerUpTime);
    }

    // It may have been left in either set, and waiting for a value, which the first of these would then be.
    public override ResyncStrobe[] Resynchronization(byte function, bool fourBit, Timing waits) =>
        [new(CloseOled, waits.Write), new(CloseOled, waits.Write), new(CloseExtended, waits.Write)];

    // The 5 V regulator is left as it powers up, which suits both supplies.
    public override void SendSettings(Controller controller)
    {
        var model = controller.Model;
        controller.Send(OpenExtended, model.Rows > 2 ? FourLines : TwoLines, model.UpsideDown ? Turned : Upright, NoDotScroll, SelectRom);

        // The low bits, which are 0, give it eight glyphs.
        controller.Send(Write.Data((model.Rom - Rom.Us2066A) * RomStep));
        controller.Send([OpenOled, .. PanelSettings, SetContrast, Brightness(controller), CloseOled, CloseExtended]);
    }

    public override void SendLevel(Controller controller) =>
        controller.Send(OpenExtended, OpenOled, SetContrast, Brightness(controller), CloseOled, CloseExtended);

    private static byte Brightness(Controller controller) =>
        (byte)controller.Light.Scale(controller.Model.ScaleContrast(byte.MaxValue) ?? DefaultContrast);
}
