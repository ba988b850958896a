using System.Device.Gpio;
using CharConsole.Devices;

namespace CharConsole;

/// <summary>Switches between GPIO lines and ground. The lines are pulled up.</summary>
public abstract class GpioInput : Input
{
    // For the pull-ups to charge the wires, and any capacitor across a switch.
    private static readonly TimeSpan Charging = TimeSpan.FromMilliseconds(10);

    private static int _watchedPins;

    private protected GpioInput()
    {
    }

    /// <summary>The GPIO chip's path, name, number or label. Unless set, the display's, or else a Raspberry Pi's header.</summary>
    public string? GpioChip { get; init; }

    internal override object Signature => $"{this} of {GpioChip}";

    /// <summary>The pins.</summary>
    public override string ToString() => string.Join(", ", Wires.Select(wire => $"{wire.Signal} on GPIO {wire.Pin}"));

    /// <inheritdoc/>
    protected sealed override void Listen(KeyReporter keys, CancellationToken cancellationToken)
    {
        var pins = Wires.Select(wire => wire.Pin).ToList();
        using var gpio = keys.Board.OpenGpio(GpioChip ?? keys.DisplayChip);
        foreach (var pin in pins)
        {
            gpio.OpenPin(pin, GpioLines.InputMode(gpio, pin));
        }

        Thread.Sleep(Charging);
        using var pad = new KeyPad(Decoders(pin => gpio.Read(pin) == PinValue.Low), keys);

        // libgpiod 1's driver blocks a pool thread for each pin, and the pool adds threads only slowly past its minimum.
        var watched = Interlocked.Add(ref _watchedPins, pins.Count);
        ThreadPool.GetMinThreads(out var workers, out var completions);
        ThreadPool.SetMinThreads(Math.Max(workers, Environment.ProcessorCount + watched), completions);
        try
        {
            foreach (var pin in pins)
            {
                // The edge itself gives the level: by the time that it could be read, the contact may have moved on.
                gpio.RegisterCallbackForPinValueChangedEvent(
                    pin,
                    PinEventTypes.Rising | PinEventTypes.Falling,
                    (_, edge) => pad.Change(pin, edge.ChangeType == PinEventTypes.Falling));
            }

            cancellationToken.WaitHandle.WaitOne();
        }
        finally
        {
            Interlocked.Add(ref _watchedPins, -pins.Count);
        }
    }

    /// <param name="isClosed">A line's state at the start.</param>
    private protected abstract IKeyDecoder[] Decoders(Func<int, bool> isClosed);
}

/// <summary>A push button. Up, Down, Left and Right repeat while held; Enter held for 0.6 s is Back.</summary>
/// <param name="key">What it does.</param>
/// <param name="pin">Its GPIO line.</param>
public sealed class Button(Key key, int pin) : GpioInput
{
    internal override IEnumerable<(string Signal, int Pin)> Wires => [($"button {new KeyPress(key)}", pin)];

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

    internal override object Signature => $"{base.Signature} {Steps} {Reverse}";

    private protected override IKeyDecoder[] Decoders(Func<int, bool> isClosed)
    {
        var (first, second) = Reverse ? (b, a) : (a, b);
        var turns = new KnobDecoder(first, second, Steps, isClosed(first), isClosed(second));
        return press is { } pin ? [turns, new ButtonDecoder(Key.Enter, pin, isClosed(pin))] : [turns];
    }
}
