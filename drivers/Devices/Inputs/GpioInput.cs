using System.Device.Gpio;
using CharConsole.Devices;

namespace CharConsole;

/// <summary>Switches on GPIO lines.</summary>
public abstract class GpioInput : Input
{
    // For the pulls to charge the wires, and any capacitor across a switch.
    private static readonly TimeSpan Charging = TimeSpan.FromMilliseconds(10);

    private static int _watchedPins;

    private protected GpioInput()
    {
    }

    /// <summary>The GPIO chip's path, name, number or label. Unless set, the display's, or else a Raspberry Pi's header.</summary>
    public string? GpioChip { get; init; }

    /// <summary>Whether the switches go to 3.3 V, with the lines pulled down. Unless set, they go to ground and are pulled up.</summary>
    public bool ActiveHigh { get; init; }

    internal override object Signature => $"{this} of {GpioChip} {ActiveHigh}";

    /// <summary>The pins.</summary>
    public override string ToString() => string.Join(", ", Wires.Select(wire => $"{wire.Signal} on GPIO {wire.Pin}"));

    /// <inheritdoc/>
    protected sealed override void Listen(KeyReporter keys, CancellationToken cancellationToken)
    {
        var pins = Wires.Select(wire => wire.Pin).ToList();
        using var gpio = keys.Board.OpenGpio(GpioChip ?? keys.DisplayChip);
        foreach (var pin in pins)
        {
            gpio.OpenPin(pin, GpioLines.InputMode(gpio, pin, ActiveHigh ? PinMode.InputPullDown : PinMode.InputPullUp));
        }

        Thread.Sleep(Charging);
        using var pad = new KeyPad(Decoders(pin => gpio.Read(pin) == ActiveHigh), keys);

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
                    (_, edge) => pad.Change(pin, edge.ChangeType == (ActiveHigh ? PinEventTypes.Rising : PinEventTypes.Falling)));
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
