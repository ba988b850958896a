namespace CharConsole.Tests;

public sealed class MenuFromDataTests
{
    private readonly List<string> _joined = [];
    private Network[] _networks = [new("Attic", 40), new("Home", 70), new("Shed", 20)];

    [Fact]
    public void The_focus_follows_its_network_through_a_new_scan()
    {
        var panel = WiFi();
        panel.Press(Down);

        _networks = [new("Cafe", 90), new("Shed", 25), new("Attic", 41), new("Home", 68)];

        panel.Shows(" Attic 41      ▲", ">Home 68");
    }

    [Fact]
    public void A_scan_in_the_middle_of_a_password_joins_the_network_that_was_chosen()
    {
        var panel = WiFi();
        panel.Press(Down, Enter, Clockwise, Enter, Clockwise, Clockwise);
        panel.Shows("Home 70", "*b");

        _networks = [new("Home", 10), new("Cafe", 90)];
        panel.Press(Enter, Enter);

        Assert.Equal(["Home ab"], _joined);
    }

    [Fact]
    public void A_network_that_goes_away_takes_its_editor_with_it_and_joins_nothing()
    {
        var panel = WiFi();
        panel.Press(Down, Enter, Clockwise, Enter);

        _networks = [new("Attic", 40), new("Shed", 20)];
        panel.Panel.Press(Enter);

        panel.Shows(" Attic 40", ">Shed 20");
        Assert.Empty(_joined);
    }

    [Fact]
    public void A_password_takes_63_characters_and_no_more()
    {
        var panel = WiFi();
        panel.Press(Enter);
        for (var character = 0; character < 63; character++)
        {
            panel.Press(Clockwise, Enter);
        }

        panel.Press(Clockwise);
        panel.Shows("Attic 40", "…**************⌫");
        panel.Press(Clockwise, Enter);
        Assert.Equal([$"Attic {new string('a', 63)}"], _joined);
    }

    [Fact]
    public void A_secret_shows_no_value_on_its_line()
    {
        var panel = MenuOf(
            new TextItem("Key", () => "hunter2", _ => { }) { IsSecret = true },
            new TextItem("None", () => "", _ => { }) { IsSecret = true });
        panel.Shows(">Key", " None");
    }

    [Fact]
    public void A_list_that_fails_for_a_moment_says_so_and_keeps_an_open_editor()
    {
        var panel = WiFi();
        var scan = _networks;
        panel.Press(Down, Down);
        _networks = null;
        panel.Press(Down);
        panel.Shows(" Shed 20       ▲", ">!");
        panel.Press(Up, Enter, Clockwise, Enter);

        _networks = scan;
        panel.Press(Enter);

        Assert.Equal(["Shed a"], _joined);
        Assert.NotEmpty(panel.Errors);
    }

    [Fact]
    public void An_open_submenu_shows_its_entry_as_it_now_is()
    {
        var panel = MenuOf(MenuItem.Each(
            () => _networks,
            network => network.Name,
            network => new Menu(network.Name, new ValueItem("Name", network.Name), new ValueItem("Signal", $"{network.Signal}"))));
        panel.Press(Enter, Down);

        _networks = [new("Home", 70), new("Attic", 55)];

        panel.Shows(" Name      Attic", ">Signal       55");
    }

    [Fact]
    public void An_item_that_takes_the_place_of_another_takes_its_focus()
    {
        var paused = true;
        var panel = MenuOf(
            new ValueItem("Pause", "") { When = () => !paused },
            new ValueItem("Resume", "") { When = () => paused },
            new ValueItem("Cancel", ""));

        paused = false;

        panel.Shows(">Pause", " Cancel");
    }

    [Fact]
    public void A_folder_is_read_when_it_is_opened_and_each_time()
    {
        using var folder = new Folder();
        folder.Write("jazz/late/a.mp3", "");
        var panel = new TestPanel(options => options.Menu = Browse(folder.Path));
        folder.Write("jazz/early/a.mp3", "");

        panel.Press(Enter);
        panel.Shows(">early         →", " late          →");
        Directory.Delete(folder["jazz/early"], recursive: true);
        panel.Press(Enter);

        Assert.Equal("  early failed", panel.Rows[0].TrimEnd());
        panel.Press(Back, Back, Enter);
        panel.Shows(">late          →");

        static Menu Browse(string path) => new(Path.GetFileName(path), () => Directory.GetDirectories(path).Order().Select(Browse));
    }

    [Fact]
    public void Scrolling_ten_thousand_entries_asks_no_more_of_them_than_scrolling_ten()
    {
        Assert.Equal(QuestionsForOneStep(10), QuestionsForOneStep(10_000));

        static int QuestionsForOneStep(int entries)
        {
            var asked = 0;
            var panel = MenuOf(new Menu("Files", () => Enumerable.Range(0, entries).Select(Entry)));
            panel.Press(Enter, Down, Down, Down);
            asked = 0;
            panel.Press(Down);
            panel.Shows(" File 3        ▲", ">File 4        ▼");
            return asked;

            MenuItem Entry(int number) => new ValueItem("", "") { Label = () => Ask($"File {number}"), When = () => Ask(true) };

            T Ask<T>(T answer)
            {
                asked++;
                return answer;
            }
        }
    }

    [Fact]
    public void A_panels_only_menu_that_cannot_be_built_says_why_once()
    {
        var panel = new TestPanel(options => options.Menu = new Menu("Files", () => throw new IOException("no disk")));
        panel.Shows("  Files failed", "    no disk");
        panel.Advance(Seconds(10));
        panel.Shows("(empty)");
        Assert.Single(panel.Errors);
    }

    [Fact]
    public void A_page_follows_its_key_while_its_item_changes()
    {
        var panel = new TestPanel(options => options.Screens =
            [Screen.Each(() => _networks, network => network.Name, network => new Screen($"{network.Name} {network.Signal}"))]);
        panel.Press(Down);

        _networks = [new("Home", 71), new("Shed", 20)];

        panel.Shows("Home 71");
    }

    [Fact]
    public void Pages_that_cannot_be_made_show_a_mark_and_hide_no_others()
    {
        var panel = new TestPanel(options => options.Screens =
            [Screen.Each(
                () => _networks, network => network.Name == "Home" ? throw new IOException("bad page") : new Screen(network.Name))]);
        panel.Press(Down);
        panel.Shows("!");
        panel.Press(Down);
        panel.Shows("Shed");

        _networks = null;

        panel.Shows("!");
        Assert.Equal("bad page", panel.Errors[0].Message);
    }

    private TestPanel WiFi() => MenuOf(MenuItem.Each(
        () => _networks,
        network => network.Name,
        network => new TextItem($"{network.Name} {network.Signal}", () => "", password => _joined.Add($"{network.Name} {password}"))
        {
            IsSecret = true,
            MaxLength = 63,
        }));

    private sealed record Network(string Name, int Signal);
}
