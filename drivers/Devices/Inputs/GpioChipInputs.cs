using CharConsole.Devices.Boards;

namespace CharConsole.Devices.Inputs;

/// <summary>The buttons and knobs of one GPIO chip, read together so that their edges keep their order.</summary>
internal sealed class GpioChipInputs(GpioInput[] inputs) : Input
{
    internal override IReadOnlyList<Input> Parts => inputs;

    /// <summary>The same inputs, with those that share a chip made one.</summary>
    public static IEnumerable<Input> GroupByChip(IReadOnlyList<Input> all, string? displayChip)
    {
        var chips = all.OfType<GpioInput>().GroupBy(input => input.GpioChip ?? displayChip);
        return all.Where(input => input is not GpioInput).Concat(chips.Select(chip => new GpioChipInputs([.. chip])));
    }

    protected override void Listen(KeyReporter keys, CancellationToken cancellationToken)
    {
        using var switches = Open(keys, cancellationToken);
        var decoders = new KeyDecoderGroup([.. inputs.SelectMany(input => input.Decoders(switches.WasClosedAtStart))], keys);
        while (!cancellationToken.IsCancellationRequested)
        {
            // Read first, so that a contact is never taken to have settled while a later edge of it is waiting.
            var now = keys.Time.GetTimestamp();
            switches.TakeEdges().ForEach(decoders.Change);
            switches.Wait(decoders.Poll(now));
        }
    }

    private ISwitches Open(KeyReporter keys, CancellationToken stop)
    {
        var chip = inputs[0].GpioChip ?? keys.DisplayChip;
        SwitchLine[] switches = [.. inputs.SelectMany(input => input.Wires.Select(wire => new SwitchLine(wire.Pin, input.ActiveHigh)))];
        if (keys.Board.OpenSwitches(chip, switches, keys.Time, stop) is { } kernels)
        {
            return kernels;
        }

        var gpio = keys.Board.OpenGpio(chip);
        try
        {
            return Opening.Guard(gpio, () => new DriverSwitches(gpio, switches, keys.Time, stop));
        }
        catch (Exception error)
        {
            throw new LineRefusedException(error.Message);
        }
    }
}
