namespace CharConsole.Devices.Planning;

/// <summary>What a display holds, as far as the choice of glyph slots needs to know.</summary>
internal interface IDisplayMemory
{
    /// <summary>The last Display Control instruction.</summary>
    byte Control { get; }

    bool IsOn { get; }

    /// <summary>The code that a cell shows, counting row by row.</summary>
    byte CodeAt(int cell);

    /// <summary>What a slot holds, or null if it was never loaded.</summary>
    Dots? Slot(int slot);
}
