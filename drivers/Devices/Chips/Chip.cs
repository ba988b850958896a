using CharConsole.Devices.Boards;
using CharConsole.Devices.Controllers;
using CharConsole.Devices.Emulation;
using CharConsole.Devices.Models;

namespace CharConsole.Devices.Chips;

/// <summary>One kind of controller: its traits, its driver and its emulator. <see cref="ChipCatalog"/> lists them.</summary>
internal abstract class Chip : ChipTraits
{
    /// <summary>The one of its family that modules of this size have.</summary>
    /// <exception cref="ArgumentException">None has that size.</exception>
    public virtual Chip ForSize(int columns, int rows)
    {
        if (Sizes.Contains((columns, rows)))
        {
            return this;
        }

        var sizes = string.Join(", ", Sizes.Select(size => $"{size.Columns}x{size.Rows}"));
        throw new ArgumentException($"{columns}x{rows} is not supported; the {Name}'s sizes are {sizes}");
    }

    /// <summary>Opens the bus, and starts the display from whatever state it is in.</summary>
    public abstract IConnection Connect(IDisplayModel model, IBus bus, IBoard board, Light light);

    /// <summary>An emulation for a chip whose bytes are not known, and so cannot go over an emulated bus; null for any other.</summary>
    public virtual IEmulation? EmulateWithoutBus(IDisplayModel model) => null;

    /// <summary>A module that decodes what <see cref="Connect"/> sends.</summary>
    public abstract EmulatedModule CreateEmulator(IDisplayModel model);
}
