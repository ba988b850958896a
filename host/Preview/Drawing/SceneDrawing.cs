using CharConsole.Devices.Emulation;
using static System.FormattableString;

namespace CharConsole.Preview.Drawing;

/// <summary>Lays out the window, from the top: each panel's heading and its module, the keys, and the log.</summary>
internal static class SceneDrawing
{
    private const int Backdrop = 0x2B2F36;
    private const int Bar = 0x3C424C;
    private const int Pane = 0x15171B;
    private const int Bright = 0xF0F2F5;
    private const int Normal = 0xB8BEC8;
    private const int Amber = 0xF0C674;
    private const int Red = 0xFF8A80;

    private const int HeadingLines = 1;
    private const int HintLines = 1;
    private const int MinLogLines = 4;
    private const int PreferredLogLines = 7;

    // Those that matter most come first, as the last are dropped in a narrow terminal.
    private static readonly (string Keys, string Use)[] Hints =
        [("q", "quit"), ("←↑↓→", "move"), ("Enter", "select"), ("Esc", "back"), ("+ -", "knob"), ("PgUp", "log")];

    private static readonly (string Keys, string Use)[] TypingHints =
        [("^C", "quit"), ("↑↓", "wheel"), ("Enter", "select"), ("Esc", "back"), ("PgUp", "log")];

    public static TileBuffer Draw(Scene scene, int width, int height)
    {
        var buffer = new TileBuffer(width, height, Backdrop);
        var panels = new List<Scene>();
        for (var panel = scene; panel is not null; panel = panel.Below)
        {
            panels.Add(panel);
        }

        var y = 0;
        foreach (var panel in panels)
        {
            var mark = panels.Count == 1 ? "" : panel.HasKeys ? "> " : "  ";
            y = DrawPanel(buffer, panel with { Title = mark + panel.Title }, y, panels.Count);
        }

        var focused = panels.Find(panel => panel.HasKeys) ?? scene;
        var usual = focused.TakesText ? TypingHints : Hints;
        var hold = ("F2", scene.IsHolding ? "HELD" : "hold");
        var named = focused.NamedKeys.Take(FunctionKeys.Last - FunctionKeys.First + 1)
            .Select((key, index) => ($"F{FunctionKeys.First + index}", key.Name));
        (string, string)[] tab = panels.Count == 1 ? [] : [("Tab", "panel")];
        (string, string)[] first = [usual[0], .. tab, .. usual[1..]];
        DrawHints(buffer, y, focused.NamedKeys.Count == 0 ? [.. first[..^1], hold, first[^1]] : first);
        if (focused.NamedKeys.Count > 0)
        {
            DrawHints(buffer, ++y, [hold, .. named]);
        }

        DrawLog(buffer, scene, y + 1);
        return buffer;
    }

    // It has an equal share of the lines. Returns the first below it.
    private static int DrawPanel(TileBuffer buffer, Scene scene, int y, int sharers)
    {
        // In a tiny terminal the display's own rows come before all else.
        if (Room(0) >= (scene.Glass?.Model.Rows ?? 0))
        {
            DrawHeading(buffer, scene, y++);
        }

        if (scene.Glass is not { } glass)
        {
            return y;
        }

        var layout = ModuleLayout.Choose(glass.Model, buffer.Width, Room(MinLogLines));
        var lines = layout.Lines(glass.Model);
        var padding = Math.Clamp((Room(PreferredLogLines) - lines + 1) / 3, 0, 2);
        var left = Math.Max(0, (buffer.Width - layout.Columns(glass.Model)) / 2);
        new ModuleDrawing(glass, layout, scene.BlinkLit).Draw(buffer, left, y + padding);
        return y + lines + 2 * padding;

        int Room(int logLines) => (buffer.Height - HintLines - logLines) / sharers - HeadingLines;
    }

    private static void DrawHeading(TileBuffer buffer, Scene scene, int y)
    {
        buffer.FillLine(y, Bar);
        var traffic = Describe(scene.Traffic);
        string[] choices = scene.Glass?.Model is not { } model ? []
            : scene.IsLost ? [$"{model} · display lost", "display lost", "lost"]
            : [$"{model} · last frame: {traffic}", $"{model} · {traffic}", $"{model}"];

        // A long title gives way to the figures, down to a third of the line.
        var room = buffer.Width - 4 - Math.Min(TileBuffer.Columns(scene.Title), buffer.Width / 3);
        var status = Array.Find(choices, choice => choice.Length <= room) ?? "";
        var titleWidth = buffer.Width - 2 - (status == "" ? 0 : status.Length + 2);
        buffer.Write(1, y, Wrapping.Truncate(scene.Title, titleWidth), Bright);
        buffer.Write(buffer.Width - 1 - status.Length, y, status, scene.IsLost ? Red : Normal);
    }

    // A custom display's wire has no known speed.
    private static string Describe(Traffic traffic)
    {
        var writes = Invariant($"{traffic.Writes} {(traffic.Writes == 1 ? "write" : "writes")}");
        return traffic is { Writes: > 0, WireTime.Ticks: 0 } ? writes : Invariant($"{writes}, {traffic.WireTime.TotalMilliseconds:0.0} ms");
    }

    private static void DrawHints(TileBuffer buffer, int y, (string Keys, string Use)[] hints)
    {
        buffer.FillLine(y, Bar);
        var x = 1;
        foreach (var (keys, use) in hints.TakeWhile(hint => x + hint.Keys.Length + 1 + hint.Use.Length <= buffer.Width))
        {
            x = buffer.Write(buffer.Write(x, y, keys, Amber) + 1, y, use, Normal) + 3;
        }
    }

    private static void DrawLog(TileBuffer buffer, Scene scene, int top)
    {
        var room = Math.Max(0, buffer.Height - top);
        var shown = new List<(string Text, int Ink)>();
        for (var index = scene.Log.Count - 1 - scene.Scroll; index >= 0 && shown.Count < room; index--)
        {
            // A line that overflows the pane by itself shows its start, which says what it is about.
            var line = scene.Log[index];
            shown.InsertRange(0, Wrapping.Wrap(line, buffer.Width - 2).Take(room).Select(part => (part, ColourOf(line))));
        }

        for (var y = top; y < buffer.Height; y++)
        {
            buffer.FillLine(y, Pane);
        }

        foreach (var (index, (text, foreground)) in shown.TakeLast(room).Index())
        {
            buffer.Write(1, top + index, text, foreground);
        }
    }

    // The console logger's levels, whose own colours have been stripped.
    private static int ColourOf(string line) => line.AsSpan(0, Math.Min(5, line.Length)) switch
    {
        "fail:" or "crit:" => Red,
        "warn:" => Amber,
        _ => Normal,
    };
}
