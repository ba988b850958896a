using CharConsole.Devices.Boards;
using CharConsole.Devices.Models;
using CharConsole.Devices.Transports;
using Iot.Device.CharacterLcd;

namespace CharConsole;

/// <summary>Any wiring that Iot.Device.Bindings has an <see cref="LcdInterface"/> for, such as a shift register.</summary>
/// <param name="open">
/// Makes the interface, which the bus disposes. It is called again after a bus error, and for each repair of a 4-bit wiring.
/// </param>
public sealed class LcdInterfaceBus(Func<LcdInterface> open) : Bus
{
    internal override bool NamesDevice => true;

    internal override (string? Device, int Unit) Location => (null, 0);

    internal override bool CanBeEmulated => false;

    internal override object Signature => open;

    /// <summary>The kind of bus.</summary>
    public override string ToString() => nameof(LcdInterface);

    internal override Transport Open(IBoard board, IDisplayModel model) =>
        new LcdInterfaceTransport(open(), board, default, null) { Reopen = open };

    internal override string? PortError(IDisplayModel model) => NeedsPort(model, Ports.Parallel6800, "parallel");

    private protected override string? SettingsError() => Read ? "an LcdInterface cannot be read" : null;
}
