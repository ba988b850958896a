using CharConsole.Lcdproc.Protocol;

namespace CharConsole.Lcdproc.Screens;

internal sealed class IconWidget : ClientWidget
{
    private static readonly Dictionary<string, string> Written = new(StringComparer.OrdinalIgnoreCase)
    {
        ["BLOCK_FILLED"] = "█",
        ["HEART_FILLED"] = Icons.Heart,
        ["ARROW_UP"] = "↑",
        ["ARROW_DOWN"] = "↓",
        ["ARROW_LEFT"] = "←",
        ["ARROW_RIGHT"] = "→",
        ["SELECTOR_AT_LEFT"] = "▶",
        ["SELECTOR_AT_RIGHT"] = "◀",
        ["ELLIPSIS"] = "…",
        ["STOP"] = Icons.Stop,
        ["PAUSE"] = Icons.Pause,
        ["PLAY"] = Icons.Play,
        ["PLAYR"] = "◀",
        ["FF"] = "▶▶",
        ["FR"] = "◀◀",
        ["NEXT"] = Icons.Next,
        ["PREV"] = Icons.Previous,
        ["REC"] = Icons.Record,
    };

    private static readonly Dictionary<string, Glyph> Drawn = new(StringComparer.OrdinalIgnoreCase)
    {
        ["HEART_OPEN"] = new(".....", ".#.#.", "#.#.#", "#...#", ".#.#.", "..#..", ".....") { Fallback = '-' },
        ["CHECKBOX_OFF"] = new(".....", "#####", "#...#", "#...#", "#...#", "#####", ".....") { Fallback = 'N' },
        ["CHECKBOX_ON"] = new(".....", "#####", "##.##", "#.#.#", "##.##", "#####", ".....") { Fallback = 'Y' },
        ["CHECKBOX_GRAY"] = new(".....", "#####", "#...#", "#.#.#", "#...#", "#####", ".....") { Fallback = 'o' },
    };

    private (int X, int Y) _at;
    private string _name = "";

    public static void Draw(Canvas canvas, int column, int row, string name)
    {
        if (Drawn.TryGetValue(name, out var glyph))
        {
            canvas.Put(column, row, glyph);
        }
        else
        {
            canvas.Write(column, row, Written[name]);
        }
    }

    public override void Set(string[] words)
    {
        var at = words is [var x, var y, _] ? ParsePosition(x, y) : throw CommandException.WrongCount;
        var name = words[^1];
        _name = Written.ContainsKey(name) || Drawn.ContainsKey(name) ? name : throw new CommandException("Invalid icon name");
        _at = at;
    }

    public override void Draw(Area area)
    {
        if (_at is { X: > 0, Y: > 0 })
        {
            Draw(area.Canvas, area.Column(_at.X), area.Row(_at.Y), _name);
        }
    }
}
