namespace CharConsole.Lcdproc.Menus;

internal sealed class MenuEntry : Entry
{
    public MenuEntry()
    {
        Options.Remove("-next");

        // lcdexec runs a command when its last editor is left, so no timeout may do that.
        var items = MenuItem.Each(() => Children.Select(child => child.Item), item => item);
        Item = Attach(new Menu("", items) { Timeout = Timeout.InfiniteTimeSpan });
    }

    public List<Entry> Children { get; } = [];

    public int Depth => 1 + (Parent?.Depth ?? 0);

    public override MenuItem Item { get; }
}
