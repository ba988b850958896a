using CharConsole.Devices.Boards;
using CharConsole.Devices.Chips;
using CharConsole.Devices.Controllers;
using CharConsole.Devices.Emulation;
using CharConsole.Devices.Models;

namespace CharConsole.Devices.Custom;

/// <summary>A <see cref="CharacterDisplay"/>, as the chip of its model.</summary>
internal sealed class CustomChip(CharacterDisplay display, int glyphSlots, Rom rom) : Chip
{
    public override string Name => display.GetType().Name;

    public override IReadOnlyList<Rom> Roms => [rom];

    public override int GlyphSlots => glyphSlots;

    public override IConnection Connect(IDisplayModel model, IBus bus, IBoard board, Light light) =>
        new CellConnection(model, new CharacterDisplay.Adapter(display));

    public override IEmulation EmulateWithoutBus(IDisplayModel model) =>
        new EmulatedCells(model, new CharacterDisplay.Adapter(display).Batching);

    public override EmulatedModule CreateEmulator(IDisplayModel model) =>
        throw new NotSupportedException($"only {display} knows its bytes");
}

/// <summary>A <see cref="CharacterDisplay"/>'s wiring, which only it knows.</summary>
internal sealed class CustomBus(CharacterDisplay display) : Bus
{
    internal override bool NamesDevice => true;

    internal override (string? Device, int Unit) Location => (null, 0);

    internal override object Signature => display;

    public override string ToString() => display.ToString();

    // So that a panel whose device is not there falls back to the preview, as it does on any other bus.
    internal override void CheckDevice(IBoard board)
    {
        using var device = new CharacterDisplay.Adapter(display);
        device.Open();
    }

    private protected override string? SettingsError() => null;
}
