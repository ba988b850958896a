using CharConsole.Devices.Controllers;
using CharConsole.Devices.Emulation;
using CharConsole.Devices.Models;
using CharConsole.Devices.Protocol;

namespace CharConsole.Devices.Chips;

/// <summary>Sitronix's LCD controller. It makes its own contrast voltage, which a second table of instructions sets.</summary>
internal sealed class St7032 : Hd44780
{
    private const byte FirstTable = Instruction.FunctionSet | Instruction.EightBit;
    private const byte SecondTable = FirstTable | 0x01;

    // The second table, which takes the places of the shift and of CGRAM's addresses.
    private const byte FifthBiasAt183Hertz = 0x14;
    private const byte PowerAndHighContrast = 0x50;
    private const byte BoosterOn = 0x04;
    private const byte FollowerOn = 0x68;
    private const byte LowContrast = 0x70;

    private const int MaxContrast = 63;
    private const int DefaultContrast = 32;

    // A byte takes 26.3 us and Clear 1.08 ms at the typical clock. These allow for one a quarter slower.
    private static readonly TimeSpan WriteTime = TimeSpan.FromMicroseconds(35);
    private static readonly TimeSpan ClearTime = TimeSpan.FromMilliseconds(1.5);
    private static readonly TimeSpan PowerUpTime = TimeSpan.FromMilliseconds(50);

    // For the follower's voltage.
    private static readonly TimeSpan SettlingTime = TimeSpan.FromMilliseconds(200);

    public override string Name => "ST7032";

    public override IReadOnlyList<Rom> Roms => [Rom.Us2066C];

    public override IReadOnlyList<(int Columns, int Rows)> Sizes => [(8, 2), (16, 2), (20, 2)];

    public override Ports Ports => Ports.I2c;

    public override Adjustments Adjustments => Adjustments.Contrast | Adjustments.Supply;

    public override int? I2cAddress => 0x3E;

    public override string Troubleshooting =>
        "If it is blank or all dark, change contrast, and then follower. On 5 V, set booster = false.";

    public override EmulatedChipSpec EmulatorSpec =>
        new(InstructionTime: 27, DataTime: 27, HomeTime: 1080, ClearTime: 1080, PowerUpTime: 40_000);

    public override EmulatedModule CreateEmulator(IDisplayModel model) => new EmulatedSt7032(model) { UsesModelTimes = true };

    public override Timing GetTiming(IDisplayModel model)
    {
        var clear = model.ClearTime ?? ClearTime;
        return new(model.WriteTime ?? WriteTime, clear, Home: clear, PowerUpTime) { Settling = SettlingTime };
    }

    // An I2C port cannot fall out of step.
    public override ResyncStrobe[] Resynchronization(byte function, bool fourBit, Timing waits) => [];

    public override void SendSettings(Controller controller)
    {
        var model = controller.Model;
        var contrast = model.ScaleContrast(MaxContrast) ?? DefaultContrast;
        controller.Send(SecondTable | controller.Function);
        controller.Send(FifthBiasAt183Hertz);
        controller.Send(LowContrast | contrast & 0x0F);
        controller.Send(PowerAndHighContrast | (model.Booster ? BoosterOn : 0) | contrast >> 4);
        controller.Send(FollowerOn | model.Follower);
        controller.Send(FirstTable | controller.Function);
    }
}
