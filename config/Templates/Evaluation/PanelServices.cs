using System.Collections.Concurrent;

namespace CharConsole.Config.Templates;

/// <summary>What outlives a file and serves each version of it.</summary>
/// <param name="Time">The panel's clock, for its time zone.</param>
internal sealed record PanelServices(TimeProvider Time)
{
    /// <summary>The bridge to the broker. It is never null for a file that has [mqtt].</summary>
    public MqttBridge? Broker { get; init; }

    /// <summary>For each source by its name, whether the latest version takes a field of it. Sources read this off the loop.</summary>
    public ConcurrentDictionary<string, bool> NeedsFields { get; } = [];

    /// <summary>Values that are given instead of the real ones, as by `render --set`.</summary>
    public StandIns StandIns { get; init; } = new();
}
