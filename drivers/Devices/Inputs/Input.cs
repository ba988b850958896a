using CharConsole.Devices;

namespace CharConsole;

/// <summary>A source of keys. It is opened while the panel uses its hardware, and again each second after it fails.</summary>
public abstract class Input
{
    private protected Input()
    {
    }

    /// <summary>The GPIO lines that it takes.</summary>
    internal virtual IEnumerable<(string Signal, int Pin)> Wires => [];

    internal virtual string? Fault => null;

    /// <param name="board">The computer.</param>
    /// <param name="time">The clock.</param>
    /// <param name="displayChip">The GPIO chip that the display's bus names, if any.</param>
    internal abstract IKeySource Open(IBoard board, TimeProvider time, string? displayChip);
}

/// <summary>Switches between GPIO lines and ground. The lines are pulled up.</summary>
public abstract class GpioInput : Input
{
    private protected GpioInput()
    {
    }

    /// <summary>The GPIO chip's path, name, number or label. Unless set, the display's, or else a Raspberry Pi's header.</summary>
    public string? GpioChip { get; init; }

    /// <summary>The pins.</summary>
    public override string ToString() => string.Join(", ", Wires.Select(wire => $"{wire.Signal} on GPIO {wire.Pin}"));

    internal override IKeySource Open(IBoard board, TimeProvider time, string? displayChip)
    {
        var gpio = board.OpenGpio(GpioChip ?? displayChip);
        return Opening.Guard(gpio, () => new GpioKeys(gpio, [.. Wires.Select(wire => wire.Pin)], Decoders, time));
    }

    /// <param name="isClosed">A line's state at the start.</param>
    private protected abstract IKeyDecoder[] Decoders(Func<int, bool> isClosed);
}

/// <summary>A push button. Up, Down, Left and Right repeat while held; Enter held for 0.6 s is Back.</summary>
/// <param name="key">What it does.</param>
/// <param name="pin">Its GPIO line.</param>
public sealed class Button(Key key, int pin) : GpioInput
{
    internal override IEnumerable<(string Signal, int Pin)> Wires => [($"button {key.ToString().ToLowerInvariant()}", pin)];

    private protected override IKeyDecoder[] Decoders(Func<int, bool> isClosed) => [new ButtonDecoder(key, pin, isClosed(pin))];
}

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

    internal override IEnumerable<(string Signal, int Pin)> Wires =>
        [("encoder a", a), ("encoder b", b), .. ParallelPins.Optional("encoder press", press)];

    internal override string? Fault => Steps is 1 or 2 or 4 ? null : "an encoder's steps must be 4, 2 or 1";

    private protected override IKeyDecoder[] Decoders(Func<int, bool> isClosed)
    {
        var (first, second) = Reverse ? (b, a) : (a, b);
        var turns = new KnobDecoder(first, second, Steps, isClosed(first), isClosed(second));
        return press is { } pin ? [turns, new ButtonDecoder(Key.Enter, pin, isClosed(pin))] : [turns];
    }
}

/// <summary>
/// A kernel input device: a gpio-key or rotary-encoder overlay (with relative_axis=1), a remote control or a keyboard. The
/// arrows, Enter, OK and Select, and Esc, Back and Backspace are its keys; any relative axis is a knob. Unless it has letters, the
/// panel keeps its events from other programs.
/// </summary>
/// <param name="path">Its file, best one in /dev/input/by-path, whose name does not change.</param>
public sealed class EvdevInput(string path) : Input
{
    /// <summary>The path.</summary>
    public override string ToString() => path;

    internal override IKeySource Open(IBoard board, TimeProvider time, string? displayChip) => new EvdevKeys(path, time);
}

/// <summary>The five keys of Adafruit's MCP23017 plate.</summary>
internal sealed class PlateInput(Mcp23017Bus bus) : Input
{
    public override string ToString() => "the plate's keys";

    internal override IKeySource Open(IBoard board, TimeProvider time, string? displayChip) =>
        new PlateKeys(board.OpenI2c(bus.Path, bus.Address), time);
}
