using System.Text;
using CharConsole.Devices.Boards;
using CharConsole.Devices.Controllers;
using CharConsole.Devices.Emulation;
using CharConsole.Devices.Models;

namespace CharConsole.Devices.Chips;

/// <summary>A module that is known only by its appearance, such as another process's. It can be drawn, and not driven.</summary>
/// <param name="name">Its controller's.</param>
/// <param name="hasRowGaps">Whether the glass has a gap between rows.</param>
/// <param name="headerPins">How many pins to draw.</param>
/// <param name="palette">Its colours in the light that it has now.</param>
internal sealed class ChipAppearance(string name, bool hasRowGaps, int headerPins, Palette palette) : Chip
{
    public override string Name => name;

    /// <summary>No cell shows the ROM, so it only decides how the cursor is drawn.</summary>
    public override IReadOnlyList<Rom> Roms => CursorInverts ? [Rom.None] : Hd44780.LcdRoms;

    public override Adjustments Adjustments => Adjustments.Tall;

    public override bool HasRowGaps => hasRowGaps;

    public override int HeaderPins => headerPins;

    public override Palette Palette => palette;

    public bool IsTall { get; init; }

    public bool CursorInverts { get; init; }

    /// <summary>Its glass, from each cell's character and dots, row by row.</summary>
    public Glass CreateGlass(int columns, Rune[] characters, Dots[] dots, Cursor cursor)
    {
        var rows = characters.Length / columns;
        var model = new DisplayModel(this, columns, IsTall ? 2 * rows : rows) { Tall = IsTall };
        return new(model, model.Rom, new byte[dots.Length], [.. dots]) { Characters = characters, Cursor = cursor };
    }

    public override IConnection Connect(IDisplayModel model, IBus bus, IBoard board, Light light) => throw CannotBeDriven();

    public override EmulatedModule CreateEmulator(IDisplayModel model) => throw CannotBeDriven();

    private NotSupportedException CannotBeDriven() => new($"only the looks of this {name} are known");
}
