namespace CharConsole.Tests.Overlap;

/// <summary>What a stop cuts short is not saved, and its caller is told so.</summary>
public sealed class StopTests : IDisposable
{
    private const string Screen = "[[screen]]\nrows = ['Vent {{ vent }}']\n";
    private const string PlainVent = $"[values]\nvent = {{ default = 1, save = true }}\n{Screen}";
    private const string Vent = $"[values]\nvent = {{ default = 1, save = true, run = '{Waits.GatedScript}' }}\n{Screen}";

    private readonly LiveToml _live = new() { Patience = TimeSpan.Zero };

    public void Dispose() => _live.Dispose();

    [Fact]
    public void A_running_change_and_a_waiting_one_fail_and_the_last_applied_value_comes_back()
    {
        _live.Folder.Write("go2", "");
        _live.Run(Vent);
        Assert.Equal("Applied", _live.Panel.EndOf(_live.Panel.Set("vent", "2")));
        var running = _live.Panel.Set("vent", "3");
        var waiting = _live.Panel.Set("vent", "4");
        _live.HasLogged("+2 =2 +3");

        _live.Restart();

        Assert.Equal(["cancelled", "cancelled"], [_live.Panel.EndOf(running), _live.Panel.EndOf(waiting)]);
        _live.Shows("Vent 2");
        _live.HasLogged("+2 =2 +3");
    }

    [Theory]
    [InlineData(Vent + "[keys]\nclockwise = { set = { vent = 2 } }")]
    [InlineData(Vent + "[keys]\nknob = { number = 'vent' }")]
    [InlineData($"{PlainVent}[keys]\nknob = {{ number = 'vent', run = '{Waits.GatedScript}' }}")]
    public void A_keys_change_that_is_cut_short_is_not_saved(string text)
    {
        _live.Run(text);
        _live.Press("clockwise");
        _live.HasLogged("+2");

        _live.Restart();

        _live.Shows("Vent 1");
    }
}
