namespace CharConsole.Devices;

/// <summary>One strobe of a resynchronisation, outside any whole byte, and the wait after it.</summary>
internal readonly record struct ResyncStrobe(byte Bits, TimeSpan Wait);

/// <summary>Hitachi's LCD controller. The chips that share its instruction set say only how they differ.</summary>
internal class Hd44780 : Chip
{
    // "Initializing by instruction".
    private static readonly TimeSpan AfterFirstStrobe = TimeSpan.FromMilliseconds(4.1);
    private static readonly TimeSpan AfterNextStrobes = TimeSpan.FromMicroseconds(100);

    // A clone with a 100 kHz oscillator takes 111 us and 4.1 ms; a typical one, 43 us and 1.53 ms.
    private static readonly TimeSpan WriteTime = TimeSpan.FromMicroseconds(120);
    private static readonly TimeSpan ClearTime = TimeSpan.FromMilliseconds(5);

    // 40 ms after the supply reaches 2.7 V.
    private static readonly TimeSpan PowerUpTime = TimeSpan.FromMilliseconds(50);

    public static Hd44780 Instance { get; } = new();

    public override string Name => "HD44780";

    public override IReadOnlyList<Rom> Roms => [Rom.A00, Rom.A02, Rom.Cyrillic];

    public override IReadOnlyList<(int Columns, int Rows)> Sizes =>
        [(8, 1), (8, 2), (16, 1), (16, 2), (16, 4), (20, 2), (20, 4), (24, 2), (40, 2), (40, 4)];

    public override Ports Ports => Ports.Parallel6800 | Ports.Aip31068;

    public virtual EmulatedChipSpec EmulatorSpec => EmulatedChipSpec.Hd44780;

    /// <summary>Whether Function Set chooses among its ROMs, in the place of the line and font bits. It then has two lines.</summary>
    public virtual bool HasFontTables => false;

    public virtual bool HasPowerInstruction => false;

    /// <summary>Whether a line may be longer than 40 cells, so that neither the shift nor the counter may pass the 40th.</summary>
    public virtual bool HasUncertainLineLength => false;

    /// <summary>Whether four rows are four lines of memory, and not two that are folded.</summary>
    public virtual bool HasFourLines => false;

    public virtual bool MayShift => true;

    /// <summary>Whether Home takes no longer than a shift.</summary>
    public virtual bool HomeIsQuick => false;

    /// <summary>Whether its dots change fast enough for each step of a shift to be seen.</summary>
    public virtual bool ShowsEachStep => false;

    /// <summary>Whether a resynchronisation that it did not need can do harm, so that timed repair makes none unless told to.</summary>
    public virtual bool ResyncIsRisky => false;

    public override IConnection Connect(DisplayModel model, Bus bus, IBoard board, Light light)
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

    public override EmulatedModule CreateEmulator(DisplayModel model) =>
        model.HasTwoControllers ? new EmulatedDualController(model) : new EmulatedChip(model) { UsesModelTimes = true };

    /// <summary>The model's own waits, and this chip's for the rest.</summary>
    public virtual Timing GetTiming(DisplayModel model)
    {
        var clear = model.ClearTime ?? ClearTime;
        return new(model.WriteTime ?? WriteTime, clear, Home: clear, PowerUpTime);
    }

    /// <summary>The bits of Function Set that choose a ROM.</summary>
    public virtual byte FontBits(Rom rom) => 0;

    /// <summary>Sends Function Set, with whatever must go with it.</summary>
    public virtual void SetFunction(Controller controller, byte functionSet) => controller.Send(functionSet);

    /// <summary>Sends what it needs beyond an HD44780's modes, at the start and in each repair.</summary>
    public virtual void SendSettings(Controller controller)
    {
    }

    /// <summary>Follows a change of the controller's light, if the chip itself can dim. The address counter must stay.</summary>
    public virtual void SendLevel(Controller controller)
    {
    }

    /// <summary>The form that a data byte is sent in.</summary>
    public virtual byte Encode(byte value, bool inCgram) => value;

    /// <summary>From 8-bit mode, 4-bit mode or half a byte in, to the bus's own width.</summary>
    /// <param name="function">The line and font bits. On eight wires they go along, so that they never change in passing.</param>
    /// <param name="fourBit">Whether only DB7 to DB4 are wired.</param>
    /// <param name="waits">The module's.</param>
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
