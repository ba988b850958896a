namespace CharConsole;

/// <summary>The display's own cursor.</summary>
/// <remarks>The values are the C and B bits of an HD44780's Display Control.</remarks>
[Flags]
public enum CursorStyle
{
    /// <summary>None.</summary>
    Hidden = 0,

    /// <summary>A block that blinks over the character.</summary>
    Blink = 1,

    /// <summary>A line under the character.</summary>
    Underline = 2,
}
