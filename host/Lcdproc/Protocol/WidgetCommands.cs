namespace CharConsole.Lcdproc;

/// <summary>The commands about a widget. Each is given the words after its name.</summary>
internal static class WidgetCommands
{
    public static void Add(Client client, string[] words)
    {
        if (words is not [var screenId, var id, var type, .. { Length: <= 2 } more])
        {
            throw new RefusalException("Usage: widget_add <screenid> <widgetid> <widgettype> [-in <id>]");
        }

        var screen = client.Screen(screenId);
        var part = Make(type);
        var frame = more is ["-in" or "in", ..]
            ? screen.Parts.Find(more.ElementAtOrDefault(1)) as FramePart ?? throw new RefusalException("Error finding frame")
            : null;
        screen.Parts.Add(id, part, frame);
        client.Succeed();
    }

    public static void Delete(Client client, string[] words)
    {
        if (words is not [var screen, var id])
        {
            throw new RefusalException("Usage: widget_del <screenid> <widgetid>");
        }

        client.Screen(screen).Parts.Remove(id);
        client.Succeed();
    }

    public static void Set(Client client, string[] words)
    {
        if (words is not [var screen, var id, .. [_, ..] values])
        {
            throw new RefusalException("Usage: widget_set <screenid> <widgetid> <widget-SPECIFIC-data>");
        }

        client.Screen(screen).Parts.Set(id, values);
        client.Succeed();
    }

    private static Part Make(string type) => type switch
    {
        "string" => new StringPart(),
        "title" => new TitlePart(),
        "hbar" => new BarPart(Direction.Right),
        "vbar" => new BarPart(Direction.Up),
        "pbar" => new ProgressPart(),
        "icon" => new IconPart(),
        "num" => new DigitPart(),
        "scroller" => new ScrollerPart(),
        "frame" => new FramePart(),
        _ => throw new RefusalException("Invalid widget type"),
    };
}
