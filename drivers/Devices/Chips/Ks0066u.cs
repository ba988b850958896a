namespace CharConsole.Devices;

/// <summary>Samsung's LCD controller. It is a little slower than an HD44780, but within the waits for that chip's clones.</summary>
internal sealed class Ks0066u : Hd44780
{
    public static new Ks0066u Instance { get; } = new();

    public override string Name => "KS0066U";

    public override EmulatedChipSpec EmulatorSpec => EmulatedChipSpec.Ks0066u;
}
