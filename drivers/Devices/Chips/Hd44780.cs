using CharConsole.Devices.Boards;
using CharConsole.Devices.Controllers;
using CharConsole.Devices.Emulation;
using CharConsole.Devices.Models;
using CharConsole.Devices.Protocol;

namespace CharConsole.Devices.Chips;

/// <summary>Hitachi's LCD controller. The chips that share its instruction set say only how they differ.</summary>
internal class Hd44780 : Chip, IHd44780Commands, IHasEmulatorSpec
{
    // "Initializing by instruction".
    private static readonly TimeSpan AfterFirstStrobe = TimeSpan.FromMilliseconds(4.1);
    private static readonly TimeSpan AfterNextStrobes = TimeSpan.FromMicroseconds(100);

    // A clone with a 100 kHz oscillator takes 111 us and 4.1 ms; a typical one, 43 us and 1.53 ms.
    private static readonly TimeSpan WriteTime = TimeSpan.FromMicroseconds(120);
    private static readonly TimeSpan ClearTime = TimeSpan.FromMilliseconds(5);

    // 40 ms after the supply reaches 2.7 V.
    private static readonly TimeSpan PowerUpTime = TimeSpan.FromMilliseconds(50);

    public static IReadOnlyList<Rom> LcdRoms => [Rom.A00, Rom.A02, Rom.Cyrillic];

    public override string Name => "HD44780";

    public override IReadOnlyList<Rom> Roms => LcdRoms;

    public override IReadOnlyList<(int Columns, int Rows)> Sizes =>
        [(8, 1), (8, 2), (16, 1), (16, 2), (16, 4), (20, 2), (20, 4), (24, 2), (40, 2), (40, 4)];

    public override Ports Ports => Ports.Parallel6800 | Ports.Aip31068;

    public virtual EmulatedChipSpec EmulatorSpec =>
        new(InstructionTime: 37, DataTime: 41, HomeTime: 1520, ClearTime: 1520, PowerUpTime: 40_000);

    public virtual bool HasFontTables => false;

    public virtual bool HasPowerInstruction => false;

    public virtual bool HasUncertainLineLength => false;

    public virtual bool HasFourLines => false;

    public virtual bool MayShift => true;

    public virtual bool HomeIsQuick => false;

    public virtual bool ShowsEachStep => false;

    public virtual bool ResyncIsRisky => false;

    public override IConnection Connect(IDisplayModel model, IBus bus, IBoard board, Light light)
    {
        if (model.HasTwoControllers)
        {
            return DualControllerDisplay.Open(model, bus, board, light);
        }

        var controller = Controller.Open(model, bus, board, light);
        return Opening.Guard(controller, () =>
        {
            var display = new ShadowedDisplay(controller);
            display.Probe();
            return display;
        });
    }

    public override EmulatedModule CreateEmulator(IDisplayModel model) =>
        model.HasTwoControllers ? new EmulatedDualController(model) : new EmulatedChip(model) { UsesModelTimes = true };

    public virtual Timing GetTiming(IDisplayModel model)
    {
        var clear = model.ClearTime ?? ClearTime;
        return new(model.WriteTime ?? WriteTime, clear, Home: clear, PowerUpTime);
    }

    public virtual byte FontBits(Rom rom) => 0;

    public virtual void SetFunction(Controller controller, byte functionSet) => controller.Send(functionSet);

    public virtual void SendSettings(Controller controller)
    {
    }

    public virtual void SendLevel(Controller controller)
    {
    }

    public virtual byte Encode(byte value, bool inCgram) => value;

    public virtual ResyncStrobe[] Resynchronization(byte function, bool fourBit, Timing waits)
    {
        var eightBit = (byte)(Instruction.FunctionSet | Instruction.EightBit | function);
        var first = new ResyncStrobe(eightBit, Longer(waits.Home, AfterFirstStrobe));
        var next = new ResyncStrobe(eightBit, BetweenStrobes(waits));
        return fourBit ? [first, next, next, next with { Bits = Instruction.FunctionSet }] : [first, next, next];
    }

    protected static TimeSpan BetweenStrobes(Timing waits) => Longer(waits.Write, AfterNextStrobes);

    protected static TimeSpan Longer(TimeSpan one, TimeSpan other) => one > other ? one : other;
}
