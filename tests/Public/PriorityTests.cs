namespace CharConsole.Tests;

/// <summary>Pages that take over, and the events of pages and items.</summary>
public sealed class PriorityTests
{
    private readonly List<string> _events = [];

    [Fact]
    public void Only_the_highest_pages_are_shown_and_each_hears_when_it_is()
    {
        var isRinging = false;
        var panel = new TestPanel(options => options.Screens =
            [Heard("one"), Heard("two"), Heard("call", priority: 1, () => isRinging), Heard("idle", priority: -1)]);
        panel.Press(Down);
        isRinging = true;
        panel.Shows("call");
        panel.Press(Down);
        panel.Shows("call");
        isRinging = false;
        panel.Shows("two");
        panel.Press(Down);

        Assert.Equal(["+one", "-one", "+two", "-two", "+call", "-call", "+two", "-two", "+one"], _events);
    }

    [Fact]
    public void Items_hear_of_opening_and_closing_from_the_inside_out_and_a_handler_may_throw()
    {
        var editor = Heard(new NumberItem<int>("N", () => 0, _ => { }), "editor");
        var root = Heard(new Menu(new ValueItem("First", "")), "root");
        editor.Closed += () => throw new InvalidOperationException("handler");
        var panel = new TestPanel(options =>
        {
            options.Screens = [new("page")];
            options.Menu = root.With(editor);
        });
        panel.Press(Enter, Down, Enter);
        panel.Panel.CloseMenu();

        panel.Shows("page");
        Assert.Equal(["+root", "+editor", "-editor", "-root"], _events);
        Assert.Equal("handler", Assert.Single(panel.Errors).Message);
    }

    private Screen Heard(string name, int priority = 0, Func<bool> when = null)
    {
        var screen = new Screen(name) { Priority = priority, When = when };
        screen.Shown += () => _events.Add($"+{name}");
        screen.Hidden += () => _events.Add($"-{name}");
        return screen;
    }

    private T Heard<T>(T item, string name)
        where T : MenuItem
    {
        item.Opened += () => _events.Add($"+{name}");
        item.Closed += () => _events.Add($"-{name}");
        return item;
    }
}
