namespace CharConsole;

/// <summary>
/// Digits, ':', '.' and '-' three cells wide and two rows high, or four if <see cref="Widget.Height"/> is 4. Other characters
/// keep their usual size. The gaps between digits close up if that makes them fit.
/// </summary>
/// <param name="text">Read for each frame.</param>
public sealed class BigDigits(Func<string?> text) : Widget
{
    private const string Characters = "0123456789-:.";
    private const int Pitch = 4;

    // In the order of Characters. Short digits are made of strokes two dots thick, and '=' is both of a cell's.
    private static readonly string[] Short =
    [
        "█▀█ ▀█  ==█ ==█ █▄█ █== █== ▀▀█ █=█ █=█ ▄▄  o    ",
        "█▄█ ▄█▄ █▄▄ ▄▄█   █ ▄▄█ █▄█   █ █▄█ ▄▄█     o   ▄",
    ];

    private static readonly string[] Tall =
    [
        "█▀█ ▄█  ▀▀█ ▀▀█ █ █ █▀▀ █▀▀ ▀▀█ █▀█ █▀█          ",
        "█ █  █  ▄▄█ ▄▄█ █▄█ █▄▄ █▄▄   █ █▄█ █▄█ ▄▄  o    ",
        "█ █  █  █     █   █   █ █ █   █ █ █   █     o    ",
        "▀▀▀ ▀▀▀ ▀▀▀ ▀▀▀   ▀ ▀▀▀ ▀▀▀   ▀ ▀▀▀ ▀▀▀         ▀",
    ];

    private string _text = "";

    /// <inheritdoc/>
    protected override int? PreferredWidth => Measure(_text, gap: 1);

    /// <inheritdoc/>
    protected override int? PreferredHeight => Short.Length;

    /// <summary>The fewest cells that a text needs, with the gaps between its digits closed up.</summary>
    public static int Measure(string text) => Measure(text, gap: 0);

    /// <inheritdoc/>
    protected override void Draw(Canvas canvas)
    {
        var font = Height >= Tall.Length ? Tall : Short;
        var gap = Measure(_text, gap: 1) <= canvas.Width ? 1 : 0;
        var column = canvas.Indent(Measure(_text, gap), Align);
        var last = 0;
        foreach (var character in new CellText(_text))
        {
            column += WidthOf(last) > 1 && WidthOf(character) > 1 ? gap : 0;
            var index = character < char.MaxValue ? Characters.IndexOf((char)character) : -1;
            if (index < 0)
            {
                canvas.PutCharacter(column, character == '°' ? 0 : font.Length - 1, character);
            }

            for (var cell = 0; index >= 0 && cell < font.Length * WidthOf(character); cell++)
            {
                var (row, x) = Math.DivRem(cell, WidthOf(character));
                canvas.Put(column + x, row, Cell.Solid(Shape(font[row][index * Pitch + x], font == Tall ? Dots.Height / 2 : 2)));
            }

            column = column + WidthOf(character);
            last = character;
        }
    }

    /// <inheritdoc/>
    protected override void Update(Moment moment) => _text = text() ?? "";

    private static int WidthOf(int character) => character is >= '0' and <= '9' ? 3 : character == '-' ? 2 : 1;

    private static Dots Shape(char picture, int stroke) => picture switch
    {
        '█' => Dots.Full,
        '▀' => Dots.Block(0, 0, Dots.Width, stroke),
        '▄' => Dots.Block(0, Dots.Height - stroke, Dots.Width, stroke),
        '=' => Shape('▀', stroke) | Shape('▄', stroke),
        'o' => Dots.Block(1, 3, 3, 3),
        _ => Dots.Blank,
    };

    private static int Measure(string text, int gap)
    {
        var width = 0;
        var last = 0;
        foreach (var character in new CellText(text))
        {
            width = width + WidthOf(character) + (WidthOf(last) > 1 && WidthOf(character) > 1 ? gap : 0);
            last = character;
        }

        return width;
    }
}
