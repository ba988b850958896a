namespace CharConsole.Tests;

/// <summary>Shorthands for what most of these tests need.</summary>
internal static class Short
{
    public static CancellationToken Stop => TestContext.Current.CancellationToken;

    public static TimeSpan Seconds(double seconds) => TimeSpan.FromSeconds(seconds);

    /// <summary>A 16x2 panel that is always in this menu.</summary>
    public static TestPanel MenuOf(params MenuItem[] items) => new(panel => panel.Menu = new Menu(items));

    public static TestPanel ScreenOf(params Widget[] rows) => new(panel => panel.Screens = [new Screen(rows)]);

    /// <summary>Compares rows, where those expected may leave out trailing spaces and blank last rows.</summary>
    public static void Shows(this TestPanel panel, params string[] rows)
    {
        var shown = panel.Rows.Select(row => row.TrimEnd()).ToList();
        Assert.Equal([.. rows, .. Enumerable.Repeat("", shown.Count - rows.Length)], shown);
    }
}
