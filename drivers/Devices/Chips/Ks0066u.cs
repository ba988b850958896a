using CharConsole.Devices.Emulation;

namespace CharConsole.Devices.Chips;

/// <summary>Samsung's LCD controller. It is a little slower than an HD44780, but within the waits for that chip's clones.</summary>
internal sealed class Ks0066u : Hd44780
{
    public override string Name => "KS0066U";

    public override EmulatedChipSpec EmulatorSpec =>
        new(InstructionTime: 39, DataTime: 43, HomeTime: 1530, ClearTime: 1530, PowerUpTime: 40_000);
}
