namespace CharConsole.Benchmarks;

/// <summary>A bus and its controller, with the prices that the optimum is reckoned in. All are at the default timing.</summary>
/// <param name="Name">For the tables.</param>
/// <param name="Chip">The controller.</param>
/// <param name="Bus">The wiring.</param>
/// <param name="Prices">Worked out from the wire, not asked of the transport.</param>
/// <param name="LastWait">The wait after a frame's last write, which the driver returns before and the figures include.</param>
internal sealed record Rig(string Name, ControllerChip Chip, Bus Bus, Prices Prices, TimeSpan LastWait)
{
    /// <summary>At 100 kHz: four bytes of nine bits a write, one more for RS, and eleven bits to start, address and stop.</summary>
    public static Rig Pcf8574 { get; } = new("PCF8574", ControllerChip.Hd44780, new Pcf8574Bus(), new(360, 90, 110, 5000), default);

    /// <summary>The wait, and five steps of 1 us for two pulses; the sixth overlaps the wait before, but for the first write.</summary>
    public static Rig Gpio { get; } =
        new(
            "4-bit GPIO",
            ControllerChip.Hd44780,
            new GpioBus(new(25, 24, [23, 17, 18, 22])),
            new(125, 0, 1, 5000),
            TimeSpan.FromMicroseconds(120));

    /// <summary>The wait, and sixteen bits at 1 MHz.</summary>
    public static Rig Serial { get; } =
        new("WS0010 serial", ControllerChip.Ws0010, new SpiBus(), new(616, 0, 0, 616), TimeSpan.FromMicroseconds(600));

    public static IReadOnlyList<Rig> All => [Pcf8574, Gpio, Serial];
}

/// <summary>In microseconds: a write, a change of RS, sending anything at all, and Home.</summary>
internal readonly record struct Prices(int Write, int Switch, int Transaction, int Home);
