using CharConsole.Preview.Drawing;

namespace CharConsole.Tests.Preview;

/// <summary>Shorthands for making a glass and reading a picture.</summary>
internal static class PreviewFixtures
{
    public static DisplayModel Lcd0801 { get; } = new(ControllerChip.Hd44780, 8, 1);

    public static Glass Glass(DisplayModel model, params string[] rows) => Glass(model, _ => { }, rows);

    public static Glass Glass(DisplayModel model, Action<Frame> change, params string[] rows)
    {
        var (display, frame) = (new EmulatedDisplay(model), Make.Frame(model, rows));
        change(frame);
        display.Show(frame);
        return display.Snapshot();
    }

    /// <summary>The characters, without trailing spaces.</summary>
    public static string[] Text(this TileBuffer picture) => [.. Enumerable.Range(0, picture.Height).Select(y => string.Concat(
        Enumerable.Range(0, picture.Width).Select(x => picture[x, y]).Where(tile => !tile.IsCovered).Select(tile => tile.Character))
        .TrimEnd())];
}
