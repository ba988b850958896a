namespace CharConsole;

/// <summary>A key of the panel.</summary>
public enum Key
{
    /// <summary>The previous page or item; in an editor, more.</summary>
    Up,

    /// <summary>The next page or item; in an editor, less.</summary>
    Down,

    /// <summary>The previous page; in a menu, back; in an editor, the previous place.</summary>
    Left,

    /// <summary>The next page; in a menu, into a submenu; in an editor, the next place.</summary>
    Right,

    /// <summary>Opens the menu, chooses an item, or accepts an edit.</summary>
    Enter,

    /// <summary>Leaves a menu, or cancels an edit.</summary>
    Back,

    /// <summary>One detent of a knob: the next page or item; in an editor, more.</summary>
    Clockwise,

    /// <summary>One detent of a knob: the previous page or item; in an editor, less.</summary>
    Counterclockwise,
}
