namespace CharConsole.Devices.Emulation;

/// <summary>What one frame took on the bus.</summary>
internal readonly record struct Traffic(long Writes, TimeSpan WireTime, long Calls);

/// <summary>A display with no hardware, whose glass can be looked at.</summary>
internal interface IEmulation : IDisplay
{
    Traffic LastFrame { get; }

    /// <summary>The bytes sent so far.</summary>
    long Writes { get; }

    /// <summary>The first violations of the datasheet.</summary>
    IReadOnlyList<string> Violations { get; }

    Glass Snapshot();
}
