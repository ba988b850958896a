namespace CharConsole.Tests.Overlap;

/// <summary>An action runs on the item that the user saw, or not at all.</summary>
public sealed class QuestionTests
{
    private const string Jobs = "[values]\njobs = { file = 'jobs' }\ncopies = 1\n";
    private const string Scan7 = """{"name":"scan","number":7}""";
    private const string Scan9 = """{"name":"scan","number":9}""";
    private const string Memo3 = """{"name":"memo","number":3}""";

    public static TheoryData<string> Actions => new(
        "run = ['cancel', '{{ item.number }}']",
        "run = 'cancel $ITEM_NUMBER'",
        "run = './cancel'",
        "post = 'http://127.0.0.1:9/jobs/{{ item.number }}'",
        "set = { copies = '{{ item.number }}' }");

    [Theory]
    [MemberData(nameof(Actions))]
    public void A_question_closes_when_its_item_goes_and_does_not_pass_to_a_namesake(string action)
    {
        var printer = new StandInPanel(MenuWith(action), $"jobs=[{Scan7},{Scan9}]");
        printer.Panel.Press(Key.Enter, Key.Down);
        printer.Panel.Shows("Drop scan 7?", " No >Yes");

        printer.Give("jobs", $"[{Scan9}]");

        printer.Panel.Shows(">Drop scan 9");
        Assert.Empty(printer.Actions);
    }

    [Fact]
    public void A_question_stays_with_its_item_while_others_come_and_go()
    {
        var printer = new StandInPanel(MenuWith("run = ['cancel', '{{ item.number }}']"), $"jobs=[{Scan7},{Memo3}]");
        printer.Panel.Press(Key.Enter, Key.Down);

        printer.Give("jobs", $"[{Scan9},{Scan7}]");
        printer.Panel.Shows("Drop scan 7?", " No >Yes");
        printer.Panel.Press(Key.Enter);

        Assert.EndsWith("cancel 7", Assert.Single(printer.Actions));
    }

    [Fact]
    public void A_question_closes_when_its_item_can_no_longer_be_told_from_others()
    {
        var printer = new StandInPanel(MenuWith("run = './cancel'", label: "{{ item.name }}"), $"jobs=[{Scan7}]");
        printer.Panel.Press(Key.Enter, Key.Down);
        printer.Panel.Shows("Drop scan?", " No >Yes");

        printer.Give("jobs", $$"""[{{Scan9}},{"name":"scan","number":11}]""");

        printer.Panel.Shows(">Drop scan", " Drop scan");
    }

    [Theory]
    [InlineData("run = ['cancel', '{{ item.number }}']")]
    [InlineData("run = 'cancel ${ITEM_NUMBER}'")]
    [InlineData("post = 'http://127.0.0.1:9/jobs', body = { job = { value = 'item.number' } }")]
    [InlineData("post = 'http://127.0.0.1:9/jobs', headers = { Job = '{{ item.number }}' }")]
    [InlineData("set = { copies = '{{ item.number }}' }")]
    public void A_question_closes_when_a_field_that_its_action_names_changes(string action)
    {
        var printer = new StandInPanel(MenuWith(action), $"jobs=[{Scan7}]");
        printer.Panel.Press(Key.Enter, Key.Down);

        printer.Give("jobs", $"[{Scan9}]");

        printer.Panel.Shows(">Drop scan 9");
    }

    [Theory]
    [InlineData("run = './cancel'")]
    [InlineData("run = ['./cancel', '{{ item.name }}']")]
    [InlineData("run = ['cancel', '{{ item.name }}', '{% assign job = item %}{{ job.number }}']")]
    public void An_action_gets_the_fields_that_were_asked_about_even_those_that_it_is_not_seen_to_use(string action)
    {
        var printer = new StandInPanel(MenuWith(action), $"jobs=[{Scan7}]");
        printer.Panel.Press(Key.Enter, Key.Down);

        printer.Give("jobs", $"[{Scan9}]");
        printer.Panel.Shows("Drop scan 7?", " No >Yes");
        printer.Panel.Press(Key.Enter);

        Assert.DoesNotContain("9", Assert.Single(printer.Actions));
    }

    [Theory]
    [InlineData(Memo3, "memo")]
    [InlineData(Scan9, "scan")]
    public void A_question_from_a_pages_key_closes_when_its_item_goes_or_is_replaced(string next, string page)
    {
        var printer = new StandInPanel(
            Jobs + """
                [[screen]]
                each = "jobs"
                rows = ["{{ item.name }}"]
                keys = { enter = { label = "Drop {{ item.name }}", confirm = true, run = 'cancel $ITEM_NUMBER' } }
                """,
            $"jobs=[{Scan7}]");
        printer.Panel.Press(Key.Enter, Key.Down);
        printer.Panel.Shows("Drop scan?", " No >Yes");

        printer.Give("jobs", $"[{next}]");

        printer.Panel.Shows(page);
        Assert.Empty(printer.Actions);
    }

    [Theory]
    [InlineData("""[{"name":"attic","port":2,"trays":["A4"]}]""", ">Empty A4")]
    [InlineData("""[{"name":"attic","port":1,"trays":["A5"]}]""", ">Empty A5")]
    [InlineData("""[{"name":"cellar","port":1,"trays":["A4"]}]""", ">cellar        →")]
    public void A_question_in_a_nested_list_closes_when_its_item_or_its_parent_changes(string next, string row)
    {
        var office = new StandInPanel(
            """
            [values]
            printers = { file = "printers" }
            [[menu.items]]
            each = "printers"
            label = "{{ item.name }}"
            items = [{ each = "item.trays", label = "Empty {{ item }}", confirm = true, run = ["tip", "{{ parent.port }}", "{{ item }}"] }]
            """,
            """printers=[{"name":"attic","port":1,"trays":["A4"]}]""");
        office.Panel.Press(Key.Enter, Key.Enter, Key.Down);
        office.Panel.Shows("Empty A4?", " No >Yes");

        office.Give("printers", next);

        office.Panel.Shows(row);
    }

    [Fact]
    public void A_waiting_edit_runs_on_its_item_as_it_was_when_the_edit_was_accepted()
    {
        var printer = new StandInPanel(
            Jobs + "[menu]\nitems = [{ each = 'jobs', label = '{{ item.name }}', number = 'copies', run = ['lp', '{{ item.number }}'] }]",
            $"jobs=[{Memo3},{Scan7}]");
        var spooler = new HeldActions(printer);
        printer.Panel.Press(Key.Enter, Key.Clockwise, Key.Enter, Key.Down, Key.Enter, Key.Clockwise, Key.Enter);

        printer.Give("jobs", $"[{Memo3},{Scan9}]");
        printer.Panel.Advance(TimeSpan.FromSeconds(1));
        spooler.Succeed();

        spooler.HaveStarted("run: VALUE=2 lp 3", "run: VALUE=3 lp 7");
    }

    [Fact]
    public void A_question_from_a_key_closes_when_its_condition_ends()
    {
        var printer = new StandInPanel(
            Jobs + """
                [keys]
                enter = { label = "Drop all", when = "jobs.size > 0", confirm = true, run = "cancel" }
                [[screen]]
                rows = ["Printer"]
                """,
            $"jobs=[{Scan7}]");
        printer.Panel.Press(Key.Enter, Key.Down);
        printer.Panel.Shows("Drop all?", " No >Yes");

        printer.Give("jobs", "[]");

        printer.Panel.Shows("Printer");
    }

    [Fact]
    public void An_editor_closes_when_a_field_that_its_action_names_changes()
    {
        var printer = new StandInPanel(
            Jobs + "[menu]\nitems = [{ each = 'jobs', label = '{{ item.name }}', number = 'copies', run = 'print $ITEM_NUMBER' }]",
            $"jobs=[{Scan7}]");
        printer.Panel.Press(Key.Enter, Key.Clockwise);

        printer.Give("jobs", $"[{Scan9}]");

        printer.Panel.Shows(">scan          1");
        Assert.Empty(printer.Actions);
    }

    [Theory]
    [InlineData("options = 'trays', ", "")]
    [InlineData("", ", options = 'trays'")]
    public void A_choice_refuses_an_option_that_has_gone_since_it_was_opened(string ofSetting, string ofItem)
    {
        var printer = new StandInPanel(
            $$"""
            [values]
            trays = { file = "trays" }
            tray = { default = "A4", {{ofSetting}}run = ["feed", "{{"{{ tray }}"}}"] }
            [menu]
            items = [{ label = "Tray", choice = "tray"{{ofItem}} }]
            """,
            """trays=["A4","A5"]""");
        printer.Panel.Press(Key.Enter, Key.Down);

        printer.Give("trays", """["A4","A3"]""");
        printer.Panel.Press(Key.Enter);

        printer.Panel.Shows("  Tray failed", "A5 is no longer");
        Assert.Equal("A4", printer.Panel.Get("tray"));
        Assert.Empty(printer.Actions);
    }

    [Fact]
    public void The_focus_goes_back_to_its_item_after_a_reading_that_failed()
    {
        using var live = new LiveToml();
        live.Folder.Write("queue", "memo\nscan");
        live.Run("""
            [values]
            queue = { file = "queue", every = "1s" }
            [menu]
            items = [{ each = "queue", label = "{{ item }}", run = "true" }, { label = "Purge", run = "true" }]
            """);
        live.Press("up,up,down");
        live.Shows(" memo", ">scan          ▼");

        File.Delete(live.Folder["queue"]);
        live.ShowsInTime(TimeSpan.FromSeconds(1), ">Purge");
        live.Folder.Write("queue", "memo\nscan");

        live.ShowsInTime(TimeSpan.FromSeconds(1), ">scan          ▲", " Purge");
    }

    private static string MenuWith(string action, string label = "{{ item.name }} {{ item.number }}") =>
        $"{Jobs}[menu]\nitems = [{{ each = 'jobs', label = 'Drop {label}', confirm = true, {action} }}]";
}
