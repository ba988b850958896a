using CharConsole.Lcdproc.Clients;
using CharConsole.Lcdproc.Protocol;
using CharConsole.Lcdproc.Screens;

namespace CharConsole.Lcdproc.Commands;

/// <summary>The commands about a widget. Each is given the words after its name.</summary>
internal static class WidgetCommands
{
    public static void Add(Client client, string[] words)
    {
        if (words is not [var screenId, var id, var type, .. { Length: <= 2 } more])
        {
            throw new CommandException("Usage: widget_add <screenid> <widgetid> <widgettype> [-in <id>]");
        }

        var screen = client.Screen(screenId);
        var widget = Make(type);
        var frame = more is ["-in" or "in", ..]
            ? screen.Widgets.Find(more.ElementAtOrDefault(1)) as FrameWidget ?? throw new CommandException("Error finding frame")
            : null;
        screen.Widgets.Add(id, widget, frame);
        client.SendSuccess();
    }

    public static void Delete(Client client, string[] words)
    {
        if (words is not [var screen, var id])
        {
            throw new CommandException("Usage: widget_del <screenid> <widgetid>");
        }

        client.Screen(screen).Widgets.Remove(id);
        client.SendSuccess();
    }

    public static void Set(Client client, string[] words)
    {
        if (words is not [var screen, var id, .. [_, ..] values])
        {
            throw new CommandException("Usage: widget_set <screenid> <widgetid> <widget-SPECIFIC-data>");
        }

        client.Screen(screen).Widgets.Set(id, values);
        client.SendSuccess();
    }

    private static ClientWidget Make(string type) => type switch
    {
        "string" => new StringWidget(),
        "title" => new TitleWidget(),
        "hbar" => new BarWidget(Direction.Right),
        "vbar" => new BarWidget(Direction.Up),
        "pbar" => new ProgressWidget(),
        "icon" => new IconWidget(),
        "num" => new DigitWidget(),
        "scroller" => new ScrollerWidget(),
        "frame" => new FrameWidget(),
        _ => throw new CommandException("Invalid widget type"),
    };
}
