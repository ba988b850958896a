namespace CharConsole.Devices.Models;

/// <summary>How the chips that share the HD44780's instructions differ in their memory and their timing.</summary>
internal interface IHd44780Traits
{
    /// <summary>Whether Function Set chooses among its ROMs, in the place of the line and font bits. It then has two lines.</summary>
    bool HasFontTables { get; }

    bool HasPowerInstruction { get; }

    /// <summary>Whether a line may be longer than 40 cells, so that neither the shift nor the counter may pass the 40th.</summary>
    bool HasUncertainLineLength { get; }

    /// <summary>Whether four rows are four lines of memory, and not two that are folded.</summary>
    bool HasFourLines { get; }

    bool MayShift { get; }

    /// <summary>Whether Home takes no longer than a shift.</summary>
    bool HomeIsQuick { get; }

    /// <summary>Whether its dots change fast enough for each step of a shift to be seen.</summary>
    bool ShowsEachStep { get; }

    /// <summary>Whether a resynchronisation that it did not need can do harm, so that timed repair makes none unless told to.</summary>
    bool ResyncIsRisky { get; }

    /// <summary>The model's own waits, and this chip's for the rest.</summary>
    Timing GetTiming(IDisplayModel model);
}
