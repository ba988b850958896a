namespace CharConsole.Tests.Cli;

/// <summary>Bounds, actions, secrets and named keys, from the command line.</summary>
public sealed class SettingTests : IDisposable
{
    private const string Panel = """
        [values]
        volume = { default = 10, max = 50, step = 5, run = "[ $VALUE != 45 ] && echo $VALUE >sent" }
        pin = { default = "hunter2", secret = true }
        copy = { value = "pin" }
        lists = { command = "echo Jazz" }
        [keys]
        hold_play = { number = "volume" }
        login = { run = ["login", "{{ pin }}"], post = "http://127.0.0.1:1/in", body = { pin = "{{ pin }}", key = { env = "HOME" } } }
        [[screen]]
        rows = ["{{ volume }} {{ pin }}"]
        [menu]
        items = [{ label = "Lists", items = [{ each = "lists", label = "{{ item }}", run = 'load "$ITEM"' }] }]
        [display]
        model = "lcd1602"
        """;

    private readonly RunningCommand _command = new();

    public void Dispose() => _command.Dispose();

    [Fact]
    public void Set_obeys_the_bounds_runs_the_action_and_goes_back_if_that_fails()
    {
        _command.Run(Panel);

        Assert.Equal((2, "", "charconsole: volume must be at most 50\n"), _command.Ask("set", "volume", "55"));
        Assert.Equal((0, "", ""), _command.Ask("set", "volume", "20"));
        Assert.Equal("20\n", File.ReadAllText(_command.Folder["sent"]));
        Assert.Equal("charconsole: volume failed, and is as it was: exit status 1\n", _command.Ask("set", "volume", "45").Error);
        _command.Shows(" volume failed", " exit status 1");
        _command.Ask("key", "back");
        _command.Ask("key", "hold_play");

        _command.Shows("25 ****");
        Assert.Equal("charconsole: pin is secret\n", _command.Ask("get", "pin").Error);
        Assert.Equal("****\n", _command.Ask("get", "copy").Out);
        Assert.Contains("did you mean play?", _command.Ask("key", "paly").Error);
    }

    [Fact]
    public void A_failed_change_does_not_tie_a_setting_to_its_old_default()
    {
        const string Failing = "[values]\nheat = { default = 18, save = true, run = 'exit 1' }\n[[screen]]\nrows = ['{{ heat }}']";
        _command.Run(Failing);
        Assert.Contains("heat failed", _command.Ask("set", "heat", "25").Error);
        _command.Ask("key", "back");
        _command.Shows("18");

        _command.Save(Failing.Replace("18", "19"));
        _command.Shows("19");

        _command.Stop();
        _command.Run(Failing.Replace("18", "20"));
        _command.Shows("20");
    }

    [Fact]
    public void A_saved_file_keeps_the_open_menu()
    {
        _command.Run(Panel);
        _command.Ask("key", "enter");
        _command.Ask("key", "enter");
        _command.Shows(">Jazz");

        _command.Save(Panel.Replace("label = \"{{ item }}\"", "label = \"{{ item }}!\""));

        _command.Shows(">Jazz!");
    }

    [Theory]
    [InlineData("login", "would run: login '****'\nwould post: http://127.0.0.1:1/in {\"pin\":\"****\",\"key\":\"****\"}\n")]
    [InlineData("hold_play", "would run: VALUE=15 [ $VALUE != 45 ] && echo $VALUE >sent\n|15 ")]
    [InlineData("enter,1,1s,enter,enter", "would run: VALUE=Jazz ITEM=Jazz load \"$ITEM\"\n")]
    public void Render_takes_every_key_and_only_says_what_would_be_done(string keys, string output)
    {
        _command.Save(Panel);
        using var cli = new Sandbox();

        Assert.StartsWith(output, cli.Run("render", _command.Folder["tested.toml"], "--keys", keys).Out);
        Assert.False(File.Exists(_command.Folder["sent"]));
    }
}
