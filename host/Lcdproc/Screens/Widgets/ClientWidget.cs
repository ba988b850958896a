using CharConsole.Lcdproc.Protocol;

namespace CharConsole.Lcdproc.Screens;

/// <summary>What the protocol calls a widget. It shows nothing until it is set, and then covers only the cells that it reaches.</summary>
internal abstract class ClientWidget
{
    public string Id { get; set; } = "";

    /// <summary>The one that it is in, if any.</summary>
    public FrameWidget? Frame { get; set; }

    /// <summary>The bytes of the words that it was last set with.</summary>
    public int Size { get; set; }

    /// <exception cref="CommandException">They do not suit it, and nothing has changed.</exception>
    public abstract void Set(string[] words);

    public abstract void Draw(Area area);

    /// <summary>A column and a row.</summary>
    protected static (int X, int Y) ParsePosition(string x, string y) => (Arguments.Coordinate(x), Arguments.Coordinate(y));
}
