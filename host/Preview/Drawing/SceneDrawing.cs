using CharConsole.Devices;
using static System.FormattableString;

namespace CharConsole.Preview;

/// <summary>Lays out the window, from the top: each panel's heading and its module on a desk, the keys, and the log.</summary>
internal static class SceneDrawing
{
    private const int Desk = 0x2B2F36;
    private const int Bar = 0x3C424C;
    private const int Pane = 0x15171B;
    private const int Bright = 0xF0F2F5;
    private const int Normal = 0xB8BEC8;
    private const int Amber = 0xF0C674;
    private const int Red = 0xFF8A80;

    private const int HeadingLines = 1;
    private const int HintLines = 1;
    private const int LeastLogLines = 4;
    private const int RoomyLogLines = 7;

    // Those that matter most come first, as the last are dropped in a narrow terminal.
    private static readonly (string Keys, string Use)[] Hints =
        [("q", "quit"), ("←↑↓→", "move"), ("Enter", "select"), ("Esc", "back"), ("+ -", "knob"), ("PgUp", "log")];

    private static readonly (string Keys, string Use)[] TypingHints =
        [("^C", "quit"), ("↑↓", "wheel"), ("Enter", "select"), ("Esc", "back"), ("PgUp", "log")];

    public static Picture Draw(Scene scene, int width, int height)
    {
        var picture = new Picture(width, height, Desk);
        var panels = new List<Scene>();
        for (var panel = scene; panel is not null; panel = panel.Below)
        {
            panels.Add(panel);
        }

        var y = 0;
        foreach (var panel in panels)
        {
            var mark = panels.Count == 1 ? "" : panel.HasKeys ? "> " : "  ";
            y = DrawPanel(picture, panel with { Title = mark + panel.Title }, y, panels.Count);
        }

        var focused = panels.Find(panel => panel.HasKeys) ?? scene;
        var usual = focused.TakesText ? TypingHints : Hints;
        var hold = ("F2", scene.IsHolding ? "HELD" : "hold");
        var named = focused.NamedKeys.Take(Keyboard.LastNamed - Keyboard.FirstNamed + 1)
            .Select((key, index) => ($"F{Keyboard.FirstNamed + index}", key.Name));
        (string, string)[] tab = panels.Count == 1 ? [] : [("Tab", "panel")];
        (string, string)[] first = [usual[0], .. tab, .. usual[1..]];
        DrawHints(picture, y, focused.NamedKeys.Count == 0 ? [.. first[..^1], hold, first[^1]] : first);
        if (focused.NamedKeys.Count > 0)
        {
            DrawHints(picture, ++y, [hold, .. named]);
        }

        DrawLog(picture, scene, y + 1);
        return picture;
    }

    // It has an equal share of the lines. Returns the first below it.
    private static int DrawPanel(Picture picture, Scene scene, int y, int sharers)
    {
        // In a tiny terminal the display's own rows come before all else.
        if (Room(0) >= (scene.Glass?.Model.Rows ?? 0))
        {
            DrawHeading(picture, scene, y++);
        }

        if (scene.Glass is not { } glass)
        {
            return y;
        }

        var look = Look.Choose(glass.Model, picture.Width, Room(LeastLogLines));
        var lines = look.Lines(glass.Model);
        var padding = Math.Clamp((Room(RoomyLogLines) - lines + 1) / 3, 0, 2);
        var left = Math.Max(0, (picture.Width - look.Columns(glass.Model)) / 2);
        new ModuleDrawing(glass, look, scene.BlinkLit).Draw(picture, left, y + padding);
        return y + lines + 2 * padding;

        int Room(int logLines) => (picture.Height - HintLines - logLines) / sharers - HeadingLines;
    }

    private static void DrawHeading(Picture picture, Scene scene, int y)
    {
        picture.FillLine(y, Bar);
        var traffic = Describe(scene.Traffic);
        string[] choices = scene.Glass?.Model is not { } model ? []
            : scene.IsLost ? [$"{model} · display lost", "display lost", "lost"]
            : [$"{model} · last frame: {traffic}", $"{model} · {traffic}", $"{model}"];

        // A long title gives way to the figures, down to a third of the line.
        var room = picture.Width - 4 - Math.Min(Picture.Columns(scene.Title), picture.Width / 3);
        var status = Array.Find(choices, choice => choice.Length <= room) ?? "";
        var titleWidth = picture.Width - 2 - (status == "" ? 0 : status.Length + 2);
        picture.Write(1, y, Wrapping.Cut(scene.Title, titleWidth), Bright);
        picture.Write(picture.Width - 1 - status.Length, y, status, scene.IsLost ? Red : Normal);
    }

    // A custom display's wire has no known speed.
    private static string Describe(Traffic traffic)
    {
        var writes = Invariant($"{traffic.Writes} {(traffic.Writes == 1 ? "write" : "writes")}");
        return traffic is { Writes: > 0, WireTime.Ticks: 0 } ? writes : Invariant($"{writes}, {traffic.WireTime.TotalMilliseconds:0.0} ms");
    }

    private static void DrawHints(Picture picture, int y, (string Keys, string Use)[] hints)
    {
        picture.FillLine(y, Bar);
        var x = 1;
        foreach (var (keys, use) in hints.TakeWhile(hint => x + hint.Keys.Length + 1 + hint.Use.Length <= picture.Width))
        {
            x = picture.Write(picture.Write(x, y, keys, Amber) + 1, y, use, Normal) + 3;
        }
    }

    private static void DrawLog(Picture picture, Scene scene, int top)
    {
        var room = Math.Max(0, picture.Height - top);
        var shown = new List<(string Text, int Ink)>();
        for (var index = scene.Log.Count - 1 - scene.Scroll; index >= 0 && shown.Count < room; index--)
        {
            // A line that overflows the pane by itself shows its start, which says what it is about.
            var line = scene.Log[index];
            shown.InsertRange(0, Wrapping.Wrap(line, picture.Width - 2).Take(room).Select(part => (part, InkOf(line))));
        }

        for (var y = top; y < picture.Height; y++)
        {
            picture.FillLine(y, Pane);
        }

        foreach (var (index, (text, ink)) in shown.TakeLast(room).Index())
        {
            picture.Write(1, top + index, text, ink);
        }
    }

    // The console logger's levels, whose own colours have been stripped.
    private static int InkOf(string line) => line.AsSpan(0, Math.Min(5, line.Length)) switch
    {
        "fail:" or "crit:" => Red,
        "warn:" => Amber,
        _ => Normal,
    };
}
