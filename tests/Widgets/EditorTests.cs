using System.Net;
using static CharConsole.Key;
using static CharConsole.Tests.Make;

namespace CharConsole.Tests.Widgets;

public sealed class EditorTests
{
    [Fact]
    public void Right_enters_what_leads_on_and_Left_leaves_it()
    {
        var panel = Menu(
            new ToggleItem("Fan", () => false, _ => throw new IOException()),
            new Menu("More", new ScreenItem("About", new("Version 1"))));
        panel.Press(Right);
        panel.Shows(">Fan         Off", " More          →");
        panel.Press(Down, Right, Right);
        panel.Shows("Version 1");
        panel.Press(Left);
        panel.Shows(">About         →");
        panel.Press(Left);
        panel.Shows(" Fan         Off", ">More          →");
    }

    [Fact]
    public void A_linked_screen_turns_its_own_pages()
    {
        var panel = Menu(new ScreenItem("Disks", Screen.Each<string>(() => ["sda", "sdb"], disk => new(disk))));
        panel.Press(Enter, Down);

        panel.Shows("sdb");
    }

    [Theory]
    [InlineData("Reboot", "Reboot?", " No >Yes", 5, Right)]
    [InlineData("Sure?", "Sure?", ">No  Yes", 1, Down, Left)]
    public void A_question_has_one_mark_and_the_cursor_on_its_answer(
        string label, string question, string answers, int at, params Key[] keys)
    {
        var panel = Menu(new ActionItem(label, () => { }) { Confirm = true });
        panel.Press([Enter, .. keys]);

        panel.Shows(question, answers);
        Assert.Equal((at, 1), panel.Cursor);
    }

    [Fact]
    public void A_choice_stops_at_its_ends_and_one_without_options_says_so()
    {
        var mode = "unknown";
        var panel = Menu(
            new ChoiceItem<string>("Mode", () => mode, value => mode = value, "eco", "full"),
            new ChoiceItem<string>("None", () => "", _ => { }));
        panel.Press(Enter, Up);
        panel.Shows("Mode", "eco");
        panel.Press(Right, Right, Enter, Down, Enter);
        panel.Shows("  None failed", "   no options");
        Assert.Equal("full", mode);
    }

    [Theory]
    [InlineData("1.00 V", Right, Right)]
    [InlineData("0.25 V", Left)]
    [InlineData("-0.25 V", Down, Down, Down, Down)]
    public void A_number_keeps_to_its_range_and_the_decimals_of_its_step(string shown, params Key[] keys)
    {
        var panel = Menu(new NumberItem<decimal>("Bias", () => 0.5m, _ => { }) { Min = -0.25m, Step = 0.25m, Unit = " V" });
        panel.Press([Enter, .. keys]);

        panel.Shows("Bias", shown);
    }

    [Fact]
    public void Left_and_Right_move_between_the_octets_of_an_address()
    {
        var panel = Menu(new IpAddressItem("IP", () => IPAddress.Parse("10.0.0.255"), _ => { }));
        panel.Press(Enter, Left, Up, Right, Right, Right, Right, Up, Left, Up);

        panel.Shows("IP", " 11.  0.  1.  0");
        Assert.Equal((10, 1), panel.Cursor);
    }

    [Fact]
    public void Left_deletes_a_character_and_stops_at_none()
    {
        var name = "ab";
        var panel = Menu(new TextItem("Name", () => name, value => name = value));
        panel.Press(Enter, Left, Enter);
        panel.Shows(">Name          a");
        panel.Press(Enter, Left, Left, Enter);
        panel.Shows(">Name");
    }

    [Fact]
    public void A_label_or_a_getter_that_throws_is_a_mark()
    {
        var panel = Menu(
            new ValueItem("", () => "1") { Label = () => throw new IOException("label") },
            new ToggleItem("Fan", () => throw new IOException("getter"), _ => { }));

        panel.Shows(">!             1", " Fan           !");
        Assert.Equal(["label", "getter"], panel.Errors.Select(error => error.Message).Distinct());
    }

    [Fact]
    public void A_quick_action_says_OK_for_a_second_and_can_run_again_once_a_double_press_is_over()
    {
        var runs = 0;
        var panel = Menu(new ActionItem("Scan", () => runs++));
        panel.Press(Enter);
        panel.Advance(Ms(399));
        panel.Press(Enter);
        Assert.Equal(1, runs);

        panel.Advance(Ms(1));
        panel.Press(Enter);
        panel.Advance(Ms(999));
        panel.Shows(">Scan         OK");
        panel.Advance(Ms(1));
        panel.Shows(">Scan");
        Assert.Equal(2, runs);
    }

    [Fact]
    public void An_action_that_is_cancelled_says_so()
    {
        var panel = Menu(new ActionItem("Scan", () => Task.FromCanceled(new(canceled: true))));
        panel.Press(Enter);

        panel.Shows("  Scan failed", "   cancelled");
    }

    [Fact]
    public void A_key_starts_the_timeout_again_and_an_edit_that_times_out_is_cancelled()
    {
        var level = 1;
        var panel = Menu(new NumberItem<int>("Level", () => level, value => level = value));
        panel.Press(Enter);
        panel.Advance(Seconds(20));
        panel.Press(Up);
        panel.Advance(Seconds(20));
        panel.Shows("Level", "2");

        panel.Advance(Seconds(10));
        panel.Shows(">Level         1");
    }

    private static TestPanel Menu(params MenuItem[] items) => new(options => options.Menu = new(items));
}
