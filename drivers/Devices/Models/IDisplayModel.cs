namespace CharConsole.Devices.Models;

/// <summary>
/// A module's size and settings, as the planner, the controllers and the emulator read them. The public DisplayModel implements it,
/// and documents each setting.
/// </summary>
internal interface IDisplayModel
{
    ChipTraits Chip { get; }

    int Columns { get; }

    int Rows { get; }

    Rom Rom { get; }

    bool Split { get; }

    bool Shift { get; }

    bool UpsideDown { get; }

    bool Tall { get; }

    bool Booster { get; }

    int Follower { get; }

    TimeSpan? WriteTime { get; }

    TimeSpan? ClearTime { get; }

    Palette Palette { get; }

    /// <summary>How many of the panel's lines a character's dot takes.</summary>
    int DotHeight { get; }

    /// <summary>Whether the module has more cells than one controller has memory, and so two controllers.</summary>
    bool HasTwoControllers { get; }

    /// <summary>The part of the module that each of two controllers drives.</summary>
    IDisplayModel Half { get; }

    /// <summary>The chip's traits, for code that only a chip with the HD44780's instructions reaches.</summary>
    IHd44780Traits InstructionSet => (IHd44780Traits)Chip;

    /// <summary>The contrast on a chip's own scale; null unless it is set.</summary>
    int? ScaleContrast(int full);
}
