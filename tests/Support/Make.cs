namespace CharConsole.Tests;

/// <summary>Shorthands for what most tests need.</summary>
internal static class Make
{
    public static TestPanel Panel(params Widget[] rows) => Panel(DisplayModel.Lcd1602, rows);

    public static TestPanel Panel(DisplayModel model, params Widget[] rows) => new(panel =>
    {
        panel.Display = model;
        panel.Screens = [new Screen(rows)];
    });

    public static Frame Frame(IDisplayModel model, params string[] rows)
    {
        var frame = new Frame(model.Columns, model.Rows);
        foreach (var (row, text) in rows.Index())
        {
            var column = 0;
            foreach (var character in new CellText(text))
            {
                frame[column++, row] = new(character);
            }
        }

        return frame;
    }

    public static TimeSpan Ms(double milliseconds) => TimeSpan.FromMilliseconds(milliseconds);

    public static TimeSpan Seconds(double seconds) => TimeSpan.FromSeconds(seconds);

    /// <summary>Compares rows, where those expected may leave out trailing spaces and blank last rows.</summary>
    public static void Shows(this TestPanel panel, params string[] rows) => panel.Glass.Shows(rows);

    public static void Shows(this Glass glass, params string[] rows) => Assert.Equal(
        Enumerable.Range(0, glass.Model.Rows).Select(row => (rows.ElementAtOrDefault(row) ?? "").TrimEnd()),
        glass.Rows.Select(row => row.TrimEnd()));
}
