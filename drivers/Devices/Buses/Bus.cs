using CharConsole.Devices.Boards;
using CharConsole.Devices.Controllers;
using CharConsole.Devices.Emulation;
using CharConsole.Devices.Models;
using CharConsole.Devices.Transports;

namespace CharConsole;

/// <summary>How a display is wired. It only describes; nothing is opened until a panel or a driver starts.</summary>
public abstract class Bus : IBus, IEmulatedBus
{
    private protected Bus()
    {
    }

    /// <summary>
    /// Allows reads of the busy flag and of memory, which are never made otherwise. A 5 V display then drives 5 V onto its
    /// data lines, which harms a Raspberry Pi that is wired to them directly.
    /// </summary>
    public bool Read { get; init; }

    /// <summary>Whether the user named the device, and so means it to be written on any computer.</summary>
    internal abstract bool NamesDevice { get; }

    /// <summary>The device file that it is on, if known, and what sets it apart from other displays there.</summary>
    internal abstract (string? Device, int Unit) Location { get; }

    /// <summary>What to do if that file does not exist.</summary>
    internal virtual string MissingDeviceHint => "check its name";

    /// <summary>Each of the display's signals, and the pin that it is wired to.</summary>
    internal virtual IEnumerable<(string Signal, int Pin)> Wires => [];

    /// <summary>Equal for buses that are the same but for being made twice, which a reload then leaves open.</summary>
    internal virtual object Signature => $"{this} {Read} {string.Join(' ', Wires)}";

    /// <summary>Whether the emulator can stand in for this wiring. It has 64 pins.</summary>
    internal virtual bool CanBeEmulated => Wires.All(wire => wire.Pin < 64);

    (string? Device, int Unit) IDeviceLocation.Location => Location;

    string IDeviceLocation.MissingDeviceHint => MissingDeviceHint;

    /// <summary>Checks that this wiring can drive a module, as a panel or a driver does when it starts. It opens nothing.</summary>
    /// <exception cref="ArgumentException">It cannot; the message says why.</exception>
    public void Validate(DisplayModel model) => ThrowIfUnsuitable(model);

    void IBus.Validate(IDisplayModel model) => ThrowIfUnsuitable(model);

    EmulatedWiring IEmulatedBus.Wire(EmulatedModule module) => WithDefaultsFor(module.Model).Wire(module);

    /// <summary>Why this wiring cannot drive this module, or null if it can.</summary>
    internal string? FindError(IDisplayModel model) =>
        PortError(model) ?? WithDefaultsFor(model).EnablePinError(model) ?? WiringError(WithDefaultsFor(model).Wires) ?? SettingsError();

    /// <summary>The same wiring, with whatever it leaves to the module filled in.</summary>
    internal virtual Bus WithDefaultsFor(IDisplayModel model) => this;

    /// <summary>The keys that come with the display, if any do.</summary>
    internal virtual Input? BuiltInInput(IDisplayModel model) => null;

    internal static string? WiringError(IEnumerable<(string Signal, int Pin)> wires) =>
        wires.GroupBy(wire => wire.Pin).FirstOrDefault(pin => pin.Count() > 1) is { } shared
            ? $"pin {shared.Key} is used for both {string.Join(" and ", shared.Select(wire => wire.Signal))}"
            : wires.Any(wire => wire.Pin < 0) ? "a pin number cannot be negative" : null;

    /// <summary>Why this module does not suit such a port, or null if it does.</summary>
    internal virtual string? PortError(IDisplayModel model) => null;

    /// <summary>Throws if its device file cannot be opened. Nothing is sent, so the display itself may be absent.</summary>
    internal virtual void CheckDevice(IBoard board)
    {
    }

    Transport IBus.Acquire(IBoard board, IDisplayModel model)
    {
        ThrowIfUnsuitable(model);
        var claim = board.Claim(this);
        var transport = Opening.Guard(claim, () => WithDefaultsFor(model).Open(board, model));
        transport.Claim = claim;
        return transport;
    }

    internal virtual Transport Open(IBoard board, IDisplayModel model) => throw new NotSupportedException($"{this} has no strobes");

    /// <summary>Gives an emulated module the settings that this bus expects a real one to have.</summary>
    internal virtual void Configure(EmulatedModule module)
    {
    }

    /// <summary>Puts emulated parts between the board and a module, as this bus has real ones.</summary>
    private protected virtual EmulatedWiring Wire(EmulatedModule module) => new();

    private protected abstract string? SettingsError();

    private protected static string? NeedsPort(IDisplayModel model, Ports port, string name) => model.Chip.Ports.HasFlag(port)
        ? null
        : $"the {model} has no {name} port; use {model.Chip.Buses}";

    private protected string? NeedsReadPin(int? pin, string name) =>
        Read && pin is null ? $"reading needs the {name} pin to be wired and named" : null;

    private string? EnablePinError(IDisplayModel model) => (model.HasTwoControllers, Wires.Any(wire => wire.Signal == "E2")) switch
    {
        (true, false) => $"the {model} has two controllers, so it needs the gpio bus or a backpack, with an e2 pin for the second",
        (true, true) when Read => $"the {model} is never read; tie its R/W to ground",
        (false, true) => "e2 is for a 40x4, which has two controllers",
        _ => null,
    };

    private void ThrowIfUnsuitable(IDisplayModel model)
    {
        if (FindError(model) is { } error)
        {
            throw new ArgumentException(error);
        }
    }
}
