using CharConsole.Devices;

namespace CharConsole.Service.Io;

/// <summary>The part of a panel's options that says which hardware it has, and how to use it.</summary>
internal sealed class HardwareOptions
{
    public required DisplayModel Model { get; init; }

    /// <summary>Null if the panel names no bus.</summary>
    public required Bus? Wiring { get; init; }

    public required LightDevice? LightDevice { get; init; }

    /// <summary>The panel's inputs, and the keys that come with the display.</summary>
    public required IReadOnlyList<Input> Inputs { get; init; }

    public required PanelOutput Output { get; init; }

    public required bool WaitsIfInUse { get; init; }

    public required RepairPolicy Repair { get; init; }
}
