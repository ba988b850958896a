using CharConsole.Service.Machine;
using CharConsole.Service.Values;

namespace CharConsole.Service.State;

/// <summary>
/// How much of the world a panel's runtime is given, beside its clock and its action runner. It cannot change in a reload.
/// </summary>
internal sealed record RuntimeSetup
{
    public ReadMode Sources { get; init; }

    /// <summary>False to read the saved settings and never write them.</summary>
    public bool SavesSettings { get; init; } = true;

    public SystemFiles SystemFiles { get; init; } = new();
}
