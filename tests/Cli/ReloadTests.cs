namespace CharConsole.Tests.Cli;

/// <summary>Saves the file of a panel that runs as a process of its own.</summary>
public sealed class ReloadTests : IDisposable
{
    private readonly RunningCommand _panel = new();

    public void Dispose() => _panel.Dispose();

    [Fact]
    public void A_reload_keeps_notifications_and_the_place_of_the_page_but_not_the_old_alerts()
    {
        _panel.Run("[values]\nhot = false\n" + Pages("one", "two") + "[[alert]]\nwhen = 'hot'\nrows = ['old alert']");
        _panel.Ask("key", "down");
        _panel.Ask("set", "hot", "on");
        _panel.Ask("notify", "shown", "--for", "1h");
        _panel.Ask("notify", "waiting", "--for", "1h");

        _panel.Save(Pages("first", "second"));
        _panel.Logs("Reloaded tested.toml.\n");
        _panel.Shows("     shown");
        _panel.Ask("key", "enter");
        _panel.Shows("    waiting");
        _panel.Ask("key", "enter");
        _panel.Shows("second");
    }

    [Fact]
    public void A_source_is_read_again_when_a_reload_changes_a_computed_value_in_its_arguments()
    {
        const string Sources = """
            polled = { command = ["echo", "{{ city }}"], every = false }
            streamed = { stream = ["sh", "-c", "echo $0; exec sleep 1000", "{{ city }}"] }

            """;
        _panel.Run("[values]\ncity = { value = '\"Paris\"' }\n" + Sources + Pages("{{ polled }} {{ streamed }}"));
        _panel.Shows("Paris Paris");

        _panel.Save("[values]\ncity = { value = '\"Rome\"' }\n" + Sources + Pages("{{ polled }} {{ streamed }}"));
        _panel.Shows("Rome Rome");
    }

    [Fact]
    public void A_console_starts_afresh_when_a_reload_changes_its_arguments()
    {
        const string Screen = "[[screen]]\nconsole = { command = ['echo', '{{ city }}'] }";
        _panel.Run("[values]\ncity = { value = '\"Paris\"' }\n" + Screen);
        _panel.Shows("Paris");

        _panel.Save("[values]\ncity = { value = '\"Rome\"' }\n" + Screen);
        _panel.Shows("Rome");
    }

    [Fact]
    public void A_console_that_fails_after_a_reload_keeps_its_picture()
    {
        const string Screen = """
            [[screen]]
            console = { command = "test -e go && exec printf second; echo first; until test -e go; do sleep 0.1; done; exit 1" }

            """;
        _panel.Run(Screen);
        _panel.Shows("first");

        _panel.Save(Screen + "# Saved again.");
        _panel.Logs("Reloaded tested.toml.\n");
        _panel.Folder.Write("go", "");
        _panel.Shows("first", "second");
    }

    [Fact]
    public void A_stream_goes_on_when_a_reload_first_takes_a_field_of_it_and_must_then_give_json()
    {
        const string Values = """
            [values]
            job = { stream = "echo >>starts; echo '{\"done\":7}'; until test -e go; do sleep 0.1; done; echo text; exec sleep 1000" }

            """;
        _panel.Run(Values + Pages("{{ job | json }}"));
        _panel.Shows("{\"done\":7}");

        _panel.Save(Values + Pages("{{ job.done }}"));
        _panel.Shows("7");
        _panel.Folder.Write("go", "");
        _panel.Logs("The value job is nil: its output is not JSON, and a template takes a field of it.\n");
        Assert.Single(File.ReadAllLines(_panel.Folder["starts"]));
    }

    [Fact]
    public void A_hang_up_reloads_a_file_that_has_not_changed_and_a_bad_save_is_logged()
    {
        _panel.Run(Pages("one"));
        _panel.Signal("HUP");
        _panel.Logs("Reloaded tested.toml.\n");

        _panel.Save(Pages("{{ hots }}"));
        _panel.Logs("tested.toml was not applied; the panel goes on as it was.\n");
        _panel.Shows("one");
        Assert.Contains("\ntested.toml:2:13: hots is not a known value; did you mean host?\n", _panel.Errors);

        _panel.Save("[display]\nmodel = 'lcd2004'\n[[screen]]\nrows = ['a', 'b', 'c', 'seventeen letters']");
        _panel.Shows("a", "b", "c", "seventeen letters");
        Assert.Equal(0, _panel.Stop());
    }

    [Fact]
    public void A_reload_ends_a_changed_source_and_forgets_a_setting_whose_type_has_changed()
    {
        const string Screen = "[[screen]]\nrows = ['{{ word }}', '{{ kept }} {{ retyped }} {{ unset }}']";
        _panel.Run("[values]\nword = { stream = 'echo $$ >pid; echo old; exec sleep 1000' }\nkept = 1\nretyped = 1\nunset = 1\n" + Screen);
        _panel.Ask("set", "kept", "5");
        _panel.Ask("set", "retyped", "5");
        _panel.Shows("old", "5 5 1");
        var process = $"/proc/{File.ReadAllText(_panel.Folder["pid"]).Trim()}";

        _panel.Save("[values]\nword = { command = ['echo', 'new{{ kept }}'] }\nkept = 2\nretyped = 'text'\nunset = 2\n" + Screen);
        _panel.Shows("new5", "5 text 2");
        Eventually.True(() => !Directory.Exists(process));
    }

    [Fact]
    public void An_unchanged_list_command_goes_on_unless_it_has_a_template()
    {
        const string Sources = """
            plain = { command = ["sh", "-c", "echo $$"], every = "1h" }
            filled = { command = ["echo", "{{ word }}"], every = "1h" }

            """;
        _panel.Run("[values]\nword = 'old'\n" + Sources + Pages("{{ filled }}"));
        _panel.Shows("old");
        Eventually.True(() => _panel.Ask("get", "plain").Out != "\n");
        var process = _panel.Ask("get", "plain").Out;

        _panel.Save("[values]\nword = 'new'\n" + Sources + Pages("{{ filled }}"));
        _panel.Shows("new");
        Assert.Equal(process, _panel.Ask("get", "plain").Out);
    }

    [Fact]
    public void A_file_that_is_a_link_is_followed_to_each_new_target()
    {
        const string Display = "[display]\nmodel = 'lcd1602'\n";
        _panel.Run(Pages("plain"));
        foreach (var folder in new[] { "first", "second" })
        {
            var target = _panel.Folder.Write($"{folder}/panel.toml", Display + Pages(folder));
            File.CreateSymbolicLink(_panel.Folder["link"], target);
            File.Move(_panel.Folder["link"], _panel.Folder["tested.toml"], overwrite: true);
            _panel.Shows(folder);

            File.WriteAllText(target, Display + Pages($"{folder} edited"));
            _panel.Shows($"{folder} edited");
        }
    }

    [Fact]
    public void A_panel_that_was_started_in_its_folder_says_when_that_has_gone_and_takes_the_next()
    {
        const string Display = "[display]\nmodel = 'lcd1602'\n";
        _panel.Folder.Write("etc/tested.toml", Display + Pages("one"));
        _panel.StartProgram("sh", "-c", "cd etc; exec dotnet \"$0\" run tested.toml", RunningCommand.Assembly);
        _panel.Shows("one");

        Directory.Delete(_panel.Folder["etc"], recursive: true);
        _panel.Logs("tested.toml:1:1: there is no such file");
        _panel.Folder.Write("etc/tested.toml", Display + "[values]\nword = { command = 'echo two' }\n" + Pages("{{ word }}"));
        _panel.Shows("two");
    }

    [Fact]
    public void A_reading_that_hangs_holds_up_no_later_one_and_does_not_undo_it()
    {
        _panel.Run(Pages("one"));
        var pipe = Fifo.Make(_panel.Folder["pipe"]);
        File.CreateSymbolicLink(_panel.Folder["link"], pipe);
        File.Move(_panel.Folder["link"], _panel.Folder["tested.toml"], overwrite: true);
        using (new FileStream(pipe, FileMode.Open, FileAccess.Write, FileShare.ReadWrite))
        {
            _panel.Save(Pages("two"));
            _panel.Shows("two");
        }

        Assert.Equal(0, _panel.Stop());
        Assert.DoesNotContain("not applied", _panel.Errors);
    }

    private static string Pages(params string[] rows) => string.Concat(rows.Select(row => $"[[screen]]\nrows = ['{row}']\n"));
}
