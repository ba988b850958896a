namespace CharConsole.Lcdproc.Screens;

/// <summary>A screen or a frame, which may have scrolled. Its cells count from 1, and a 0 hides what is put there.</summary>
internal readonly ref struct Area(Canvas canvas, int scrolledColumns = 0, int scrolledRows = 0)
{
    public const int DotsAcross = 5;
    public const int DotsDown = 8;

    public Canvas Canvas { get; } = canvas;

    /// <summary>The canvas's column for one of its own.</summary>
    public int Column(int x) => x - 1 - scrolledColumns;

    public int Row(int y) => y - 1 - scrolledRows;

    public void Write(int x, int y, string text)
    {
        if (x > 0 && y > 0)
        {
            Canvas.Write(Column(x), Row(y), text);
        }
    }

    /// <summary>The part of a box that can be seen, scrolled on by so much more.</summary>
    public Area Within(int x, int y, int width, int height, int columns = 0, int rows = 0)
    {
        var cutColumns = Math.Max(0, -Column(x));
        var cutRows = Math.Max(0, -Row(y));
        var seen = Canvas.Slice(Column(x), Row(y), x > 0 ? width - cutColumns : 0, y > 0 ? height - cutRows : 0);
        return new(seen, cutColumns + columns, cutRows + rows);
    }
}
