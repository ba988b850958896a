using CharConsole.Lcdproc.Protocol;

namespace CharConsole.Lcdproc.Screens;

/// <summary>A rectangle of cells, as its edges were given: from 1, and inclusive.</summary>
internal readonly record struct Box(int Left, int Top, int Right, int Bottom)
{
    public int Width => Right - Left + 1;

    public int Height => Bottom - Top + 1;

    public bool IsEmpty => Left < 1 || Top < 1 || Width < 1 || Height < 1;

    /// <summary>From the first four words.</summary>
    public static Box Of(string[] words) =>
        new(Arguments.Coordinate(words[0]), Arguments.Coordinate(words[1]), Arguments.Coordinate(words[2]), Arguments.Coordinate(words[3]));

    /// <summary>What can be seen of it, with its content scrolled by so much.</summary>
    public Area In(Area area, int columns, int rows) => area.Within(Left, Top, Width, Height, columns, rows);
}
