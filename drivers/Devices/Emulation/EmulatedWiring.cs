namespace CharConsole.Devices.Emulation;

/// <summary>A bus that can wire up an emulated module as it would a real one.</summary>
internal interface IEmulatedBus
{
    EmulatedWiring Wire(EmulatedModule module);
}

/// <summary>The emulated parts between a board and its module.</summary>
internal sealed record EmulatedWiring
{
    /// <summary>The module's pins; null unless it is driven by pins.</summary>
    public IEmulatedPort? Port { get; init; }

    /// <summary>Whether those pins are the board's own GPIO lines.</summary>
    public bool IsOnGpio { get; init; }

    /// <summary>The wiring of a 6800 port, which says whether a pin switches the backlight.</summary>
    public ParallelPins? Pins { get; init; }

    /// <summary>The chip that answers on I2C, if there is one.</summary>
    public IEmulatedI2cTarget? I2cTarget { get; init; }

    public int I2cAddress { get; init; }

    public TimeSpan I2cBitTime { get; init; }
}
