namespace CharConsole.Tests.Overlap;

/// <summary>A reload changes a panel's rules, and leaves what is going on as it is.</summary>
public sealed class ReloadTests : IDisposable
{
    private const string Screen = "[[screen]]\nrows = ['Pump {{ speed }}']\n";
    private const string Pump = $"[values]\nspeed = {{ default = 1, run = '{Waits.GatedScript}' }}\n{Screen}";

    private readonly LiveToml _live = new();

    public void Dispose() => _live.Dispose();

    [Fact]
    public void A_change_after_a_reload_waits_for_the_one_from_before_and_lands_last()
    {
        var running = StartChange(Pump);
        var waiting = _live.Panel.Set("speed", "3");

        _live.Reload(Pump + "# Saved again.");
        var latest = _live.Panel.Set("speed", "4");
        _live.Folder.Write("go4", "");
        _live.Folder.Write("go2", "");

        Assert.Equal(["Applied", "Replaced", "Applied"], new[] { running, waiting, latest }.Select(_live.Panel.EndOf));
        _live.HasLogged("+2 =2 +4 =4");
        _live.Shows("Pump 4");
    }

    [Fact]
    public void A_setting_that_is_removed_and_put_back_still_waits_for_its_running_change()
    {
        StartChange(Pump);
        _live.Reload("[[screen]]\nrows = ['No pump']");
        _live.Reload(Pump);

        var latest = _live.Panel.Set("speed", "4");
        _live.Folder.Write("go4", "");
        _live.Folder.Write("go2", "");

        Assert.Equal("Applied", _live.Panel.EndOf(latest));
        _live.HasLogged("+2 =2 +4 =4");
        _live.Shows("Pump 4");
    }

    [Fact]
    public void A_waiting_change_that_the_new_file_does_not_allow_fails()
    {
        StartChange(Pump);
        var waiting = _live.Panel.Set("speed", "8");

        _live.Reload(Pump.Replace("default = 1", "default = 1, max = 5"));
        _live.Folder.Write("go2", "");

        Assert.Equal("speed must be at most 5", _live.Panel.EndOf(waiting));
        Assert.Equal("2", _live.Panel.Get("speed"));
    }

    [Fact]
    public void The_later_steps_of_a_change_still_run_after_a_reload()
    {
        using var server = new WebServer(_ => (200, ""));
        var text = Pump.Replace("default = 1", $"default = 1, post = '{server.Url}/speed/{{{{ speed }}}}'");
        var running = StartChange(text);

        _live.Reload(text + "# Saved again.");
        _live.Folder.Write("go2", "");

        Assert.Equal("Applied", _live.Panel.EndOf(running));
        Assert.Equal("POST /speed/2", $"{Assert.Single(server.Requests)}");
    }

    [Fact]
    public void A_waiting_edit_whose_item_sets_another_setting_still_does_so_after_a_reload()
    {
        const string Text = Pump + "[values.last]\ndefault = 0\n[keys]\nknob = { number = 'speed', set = { last = '{{ speed }}' } }\n";
        StartChange(Text);
        _live.Press("clockwise");

        _live.Reload(Text + "# Saved again.");
        _live.Folder.Write("go3", "");
        _live.Folder.Write("go2", "");

        Eventually.Equal("3", () => _live.Panel.Get("last"));
        _live.Shows("Pump 3");
    }

    [Theory]
    [InlineData("command = ['cat', '{{ bed }}']")]
    [InlineData("command = ['cat', '{{ path }}']")]
    [InlineData("command = ['cat', '{{ chosen }}']")]
    [InlineData("file = 'herbs'")]
    public void The_focus_stays_on_its_item_and_an_unchanged_source_is_not_read_again(string source)
    {
        var text = $$"""
            [values]
            bed = "herbs"
            path = { value = "bed | prepend: './'" }
            chosen = { command = "echo herbs", every = "1h" }
            plants = { {{source}}, every = "1h" }
            [menu]
            items = [{ each = "plants", label = "{{"{{ item }}"}}", run = 'echo $ITEM >watered' }, { label = "Drain", run = "true" }]

            """;
        _live.Folder.Write("herbs", "dill\nmint");
        _live.Run(text);
        Eventually.Equal("dill\nmint", () => _live.Panel.Get("plants"));
        _live.Press("up,up,down");
        _live.Shows(" dill", ">mint          ▼");
        _live.Folder.Write("herbs", "sage");

        _live.Reload(text + "# Saved again.");

        _live.Panel.Shows(" dill", ">mint          ▼");
        _live.Press("enter");
        Eventually.Equal("mint", () => _live.Read("watered"));
    }

    [Fact]
    public void A_question_does_not_pass_to_the_action_of_a_new_file()
    {
        const string Text = "[menu]\nitems = [{ label = 'Flush', confirm = true, run = 'echo hose >flushed' }]";
        _live.Run(Text);
        _live.Press("enter,down");
        _live.Shows("Flush?", " No >Yes");

        _live.Reload(Text.Replace("hose", "tank"));

        _live.Shows(">Flush");
    }

    private Task<ChangeOutcome> StartChange(string text)
    {
        _live.Patience = TimeSpan.Zero;
        _live.Run(text);
        var change = _live.Panel.Set("speed", "2");
        _live.HasLogged("+2");
        return change;
    }
}
