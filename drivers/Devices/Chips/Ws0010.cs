using CharConsole.Devices.Controllers;
using CharConsole.Devices.Emulation;
using CharConsole.Devices.Models;
using CharConsole.Devices.Protocol;

namespace CharConsole.Devices.Chips;

/// <summary>Winstar's OLED controller.</summary>
internal sealed class Ws0010 : Hd44780
{
    // This many zero nibbles in a row resynchronise it, perhaps in data too.
    private const int ResyncZeros = 5;
    private const byte CgramAlias = 0x08;
    private const byte UnusedRowBits = 0xE0;

    // Newhaven allows 600 us for everything but Clear, which takes 2 ms there and 6.2 ms in the WS0010's own datasheet.
    private static readonly TimeSpan WriteTime = TimeSpan.FromMicroseconds(600);
    private static readonly TimeSpan ClearTime = TimeSpan.FromMilliseconds(10);

    // NHD-0220DZW; the other two modules' sheets say 1 ms.
    private static readonly TimeSpan PowerUpTime = TimeSpan.FromMilliseconds(500);

    public override string Name => "WS0010";

    public override IReadOnlyList<Rom> Roms => [Rom.Japanese, Rom.Western1, Rom.Russian, Rom.Western2];

    public override IReadOnlyList<(int Columns, int Rows)> Sizes => [.. base.Sizes.Except([(40, 4)])];

    public override Ports Ports => Ports.Parallel6800 | Ports.Parallel8080 | Ports.SerialWords;

    public override bool EmitsLight => true;

    // The lowest of its modules' datasheets.
    public override int RatedHours => 50_000;

    public override Palette Palette => Palette.WhiteOled;

    public override string Troubleshooting => "If it is dark, check its jumpers and its supply. If its rows are swapped, cut its power.";

    public override EmulatedChipSpec EmulatorSpec =>
        new(InstructionTime: 600, DataTime: 600, HomeTime: 600, ClearTime: 6200, PowerUpTime: 500_000)
        {
            MaxLineLength = 64,
            HasFontTables = true,
            HasPowerInstruction = true,
            StartsCountingUp = false,

            // Real modules have been seen to do no more than fill the memory.
            ClearGoesHome = false,
            PullsDataUp = false,
            ResyncZeros = 5,
        };

    public override bool HasFontTables => true;

    public override bool HasPowerInstruction => true;

    // 40 or 64, depending on the page of its datasheet.
    public override bool HasUncertainLineLength => true;

    public override bool HomeIsQuick => true;

    // A dot reacts in 10 us.
    public override bool ShowsEachStep => true;

    // It swaps the rows of some modules, which only cutting their power cures.
    public override bool ResyncIsRisky => true;

    public override Timing GetTiming(IDisplayModel model)
    {
        var write = model.WriteTime ?? WriteTime;
        return new(write, model.ClearTime ?? ClearTime, Home: Longer(write, WriteTime), PowerUpTime);
    }

    public override byte FontBits(Rom rom) => (byte)(rom - Rom.Japanese);

    // It wants its display off for this, so it is left off, in text mode.
    public override void SetFunction(Controller controller, byte functionSet)
    {
        controller.Send(Instruction.DisplayControl);
        controller.Send(functionSet);
        controller.Send(Instruction.ModeAndPower | Instruction.PowerOn);
    }

    // These forms mean the same, and make no run of zero nibbles.
    public override byte Encode(byte value, bool inCgram)
    {
        if (inCgram)
        {
            return (byte)(value | UnusedRowBits);
        }

        return value < CgramAlias ? (byte)(value | CgramAlias) : value;
    }

    // The HD44780's way is unreliable on one that was left half a byte in. One that was in 4-bit mode takes the last strobe as
    // the end of Home.
    public override ResyncStrobe[] Resynchronization(byte function, bool fourBit, Timing waits) => fourBit
        ? [.. Enumerable.Repeat(new ResyncStrobe(0, BetweenStrobes(waits)), ResyncZeros), new(Instruction.FunctionSet, waits.Home)]
        : base.Resynchronization(function, fourBit, waits);
}
