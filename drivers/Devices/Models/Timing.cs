namespace CharConsole.Devices.Models;

/// <summary>How long a controller is left alone after each kind of write.</summary>
internal readonly record struct Timing(TimeSpan Write, TimeSpan Clear, TimeSpan Home, TimeSpan PowerUp)
{
    /// <summary>From its settings at the start until it may be turned on.</summary>
    public TimeSpan Settling { get; init; }

    public static Timing Of(IDisplayModel model) => model.InstructionSet.GetTiming(model);
}
