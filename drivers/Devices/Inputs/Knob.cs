using CharConsole.Devices.Inputs;

namespace CharConsole;

/// <summary>A quadrature encoder. When <paramref name="a"/> closes first, that is clockwise.</summary>
/// <param name="a">The line of its A or CLK contact.</param>
/// <param name="b">The line of its B or DT contact.</param>
/// <param name="press">The line of its push button, which is Enter, and Back when held.</param>
public sealed class Knob(int a, int b, int? press = null) : GpioInput
{
    /// <summary>Changes of A or B from one detent to the next: 4, unless set to 2 or 1.</summary>
    public int Steps { get; init; } = 4;

    /// <summary>Swaps its two directions.</summary>
    public bool Reverse { get; init; }

    /// <inheritdoc/>
    public override IEnumerable<KeyPress> Keys =>
        press is null ? [Key.Clockwise, Key.Counterclockwise] : [Key.Clockwise, Key.Counterclockwise, Key.Enter];

    internal override IEnumerable<(string Signal, int Pin)> Wires =>
        [("encoder a", a), ("encoder b", b), .. ParallelPins.Optional("encoder press", press)];

    internal override string? ValidationError => Steps is 1 or 2 or 4 ? null : "an encoder's steps must be 4, 2 or 1";

    internal override object Signature => $"{base.Signature} {Steps} {Reverse}";

    internal override IKeyDecoder[] Decoders(Func<int, bool> isClosed)
    {
        var (first, second) = Reverse ? (b, a) : (a, b);
        var turns = new KnobDecoder(first, second, Steps, isClosed(first), isClosed(second));
        return press is { } pin ? [turns, new ButtonDecoder(Key.Enter, pin, isClosed(pin))] : [turns];
    }
}
