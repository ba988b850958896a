namespace CharConsole.Tests;

/// <summary>An action runs on what the user saw, or not at all, while lists change under the keys.</summary>
public sealed class SubjectTests
{
    private readonly List<string> _done = [];
    private string[] _names = ["a", "b", "c"];

    [Fact]
    public void A_question_closes_when_its_subject_changes()
    {
        var process = 101;
        var panel = MenuOf(new ActionItem("Kill", () => _done.Add($"{process}")) { Confirm = true, Subject = () => process });
        panel.Press(Enter, Down);
        panel.Shows("Kill?", " No >Yes");

        process = 202;

        panel.Shows(">Kill");
        Assert.Empty(_done);
    }

    [Fact]
    public void A_question_of_a_pages_key_closes_when_its_entry_goes_and_not_before()
    {
        var panel = new TestPanel(options => options.Screens = [Screen.Each(() => _names, Page)]);
        panel.Press(Down, Enter, Down);
        _names = ["b", "c"];
        panel.Shows("Eject b?", " No >Yes");

        _names = ["c"];
        panel.Shows("c");
        Assert.Empty(_done);
    }

    [Fact]
    public void A_question_of_a_linked_pages_key_closes_when_its_entry_goes()
    {
        var panel = MenuOf(new ScreenItem("Disks", Screen.Each(() => _names, Page)));
        panel.Press(Enter, Enter);
        panel.Shows("Eject a?", ">No  Yes");

        _names = ["b"];
        panel.Shows("b");
    }

    [Fact]
    public void The_focus_returns_with_a_list_that_was_gone_for_a_moment()
    {
        var panel = Files();
        _names = [];
        panel.Shows(">Delete all");

        _names = ["a", "b", "c"];
        panel.Shows(">b             ▲", " c             ▼");
        panel.Press(Enter);

        Assert.Equal(["b"], _done);
    }

    [Fact]
    public void The_focus_stays_where_the_user_has_pressed_a_key_since()
    {
        var panel = Files();
        _names = [];
        panel.Shows(">Delete all");
        panel.Press(Down);

        _names = ["a", "b", "c"];
        panel.Press(Enter);

        Assert.Equal(["all"], _done);
    }

    [Fact]
    public void The_focus_does_not_return_to_one_entry_that_left_by_itself()
    {
        var panel = Files();
        _names = ["a", "c"];
        panel.Shows(" a", ">c             ▼");

        _names = ["a", "b", "c"];
        panel.Shows(" b             ▲", ">c             ▼");
    }

    private Screen Page(string name) => new(name)
    {
        Keys = { ["enter"] = new ActionItem($"Eject {name}", () => _done.Add(name)) { Confirm = true } },
    };

    private TestPanel Files()
    {
        var files = MenuItem.Each(() => _names, name => new ActionItem(name, () => _done.Add(name)));
        var panel = MenuOf(files, new ActionItem("Delete all", () => _done.Add("all")));
        panel.Press(Down);
        return panel;
    }
}
