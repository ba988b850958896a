namespace CharConsole.Devices.Emulation;

/// <summary>The levels on numbered pins, a bit for each.</summary>
/// <param name="High">The pins that are driven high.</param>
/// <param name="Driven">The pins that are driven at all.</param>
internal readonly record struct PinLevels(ulong High, ulong Driven)
{
    /// <summary>Null if nothing drives the pin, or there is no such pin.</summary>
    public bool? this[int? pin] => pin is { } bit && (Driven >> bit & 1) != 0 ? (High >> bit & 1) != 0 : null;

    public PinLevels With(int pin, bool? level) => new(
        level == true ? High | 1UL << pin : High & ~(1UL << pin),
        level is null ? Driven & ~(1UL << pin) : Driven | 1UL << pin);
}

/// <summary>A controller's pins.</summary>
internal interface IEmulatedPort
{
    /// <summary>The pins that the controller drives.</summary>
    PinLevels Output { get; }

    void Change(PinLevels host, TimeSpan now);

    /// <summary>Forgets whatever was under way, as a power cut does.</summary>
    void PowerUp(PinLevels host);
}
