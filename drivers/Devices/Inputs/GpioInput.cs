using CharConsole.Devices.Inputs;

namespace CharConsole;

/// <summary>Switches on GPIO lines.</summary>
public abstract class GpioInput : Input
{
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

    /// <param name="isClosed">A line's state at the start.</param>
    internal abstract IKeyDecoder[] Decoders(Func<int, bool> isClosed);

    /// <inheritdoc/>
    protected sealed override void Listen(KeyReporter keys, CancellationToken cancellationToken) =>
        new GpioChipInputs([this]).Run(keys, cancellationToken);
}
