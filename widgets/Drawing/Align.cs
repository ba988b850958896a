namespace CharConsole;

/// <summary>Where something sits in a space that is wider than it is.</summary>
public enum Align
{
    /// <summary>At the left.</summary>
    Left,

    /// <summary>In the middle, or half a cell left of it.</summary>
    Center,

    /// <summary>At the right.</summary>
    Right,
}
