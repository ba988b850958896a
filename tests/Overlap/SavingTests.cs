namespace CharConsole.Tests.Overlap;

/// <summary>When a setting's value reaches the disk.</summary>
public sealed class SavingTests : IDisposable
{
    private const string Screen = "[[screen]]\nrows = ['Zone {{ zone }}']\n";

    private readonly LiveToml _live = new();

    private string Saved => _live.Read("live.settings.json");

    public void Dispose() => _live.Dispose();

    [Fact]
    public void A_value_is_saved_only_after_it_has_been_applied()
    {
        _live.Patience = TimeSpan.Zero;
        _live.Run($"[values]\nzone = {{ default = 1, save = true, run = '{Waits.GatedScript}' }}\n{Screen}");
        var change = _live.Panel.Set("zone", "2");
        _live.HasLogged("+2");
        _live.Shows("Zone 2");
        Assert.Null(Saved);

        _live.Folder.Write("go2", "");

        Assert.Equal("Applied", _live.Panel.EndOf(change));
        Assert.Equal(FileWith(2), Saved);
    }

    [Fact]
    public void A_value_whose_action_fails_is_not_saved()
    {
        _live.Run($"[values]\nzone = {{ default = 1, save = true, run = 'test $VALUE = 2' }}\n{Screen}");
        Assert.Equal("Applied", _live.Panel.EndOf(_live.Panel.Set("zone", "2")));

        Assert.Equal("exit status 1", _live.Panel.EndOf(_live.Panel.Set("zone", "3")));

        _live.Restart();
        _live.Shows("Zone 2");
    }

    [Fact]
    public void Changes_that_cannot_be_saved_do_not_put_off_the_next_try()
    {
        _live.Run($"[values]\nzone = {{ default = 1, save = true }}\n{Screen}");
        var obstacle = Directory.CreateDirectory(_live.Folder["live.settings.json.new"]);
        foreach (var zone in Enumerable.Range(2, 6))
        {
            Assert.Equal("Applied", _live.Panel.EndOf(_live.Panel.Set("zone", $"{zone}")));
        }

        Assert.NotNull(_live.Panel.Status().SettingsFault);
        obstacle.Delete();
        _live.Panel.Advance(TimeSpan.FromSeconds(5));

        Eventually.Equal(FileWith(7), () => Saved);
        Eventually.Equal(null, () => _live.Panel.Status().SettingsFault);
    }

    [Fact]
    public void A_followed_value_is_saved_after_ten_quiet_seconds_or_at_the_stop()
    {
        _live.Folder.Write("valve", "4");
        _live.Run($$"""
            [values]
            valve = { file = "valve", every = "1s" }
            zone = { default = 1, save = true, follow = "valve" }
            {{Screen}}
            """);
        _live.Shows("Zone 4");
        _live.Panel.Advance(TimeSpan.FromSeconds(7));
        _live.Folder.Write("valve", "5");
        _live.ShowsInTime(TimeSpan.FromSeconds(1), "Zone 5");

        _live.Panel.Advance(TimeSpan.FromSeconds(9));
        Assert.Null(Saved);
        _live.Panel.Advance(TimeSpan.FromSeconds(1));
        Eventually.Equal(FileWith(5), () => Saved);

        _live.Folder.Write("valve", "6");
        _live.ShowsInTime(TimeSpan.FromSeconds(1), "Zone 6");
        _live.Stop();
        Assert.Equal(FileWith(6), Saved);
    }

    private static string FileWith(int zone) => $$$"""{"version":1,"settings":{"zone":{{{zone}}}}}""";
}
