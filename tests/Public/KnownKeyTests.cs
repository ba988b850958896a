namespace CharConsole.Tests;

/// <summary>The key names that a panel lists and refuses.</summary>
public sealed class KnownKeyTests
{
    private const string Own = "up down left right enter back clockwise counterclockwise single backspace";

    private static readonly ActionItem Nothing = new("Nothing", () => { });

    [Fact]
    public void A_panel_lists_its_own_keys_those_that_are_added_bound_or_wired_and_its_long_presses()
    {
        var options = new PanelOptions { ExtraKeys = ["eject"], Inputs = [new Button("mute", 17), new EvdevInput("/dev/input/none")] };
        options.Keys["hold_play"] = Nothing;
        options.Keys["knob"] = Nothing;
        options.Screens = [new Screen("Page") { Keys = { ["7"] = Nothing } }];
        Assert.Equal($"{Own} eject play 7 mute hold_play hold_enter hold_single", string.Join(' ', options.GetKnownKeys().Presses));
    }

    [Fact]
    public void Any_name_but_an_empty_one_is_accepted_unless_the_panel_says_otherwise()
    {
        var keys = new PanelOptions().GetKnownKeys();
        Assert.Null(keys.FindFault("anything"));
        Assert.Equal("a key's name cannot be empty", keys.FindFault(""));
    }

    [Theory]
    [InlineData("hold_Enter", null)]
    [InlineData("x", null)]
    [InlineData("entr", "entr is not a key; did you mean enter?")]
    [InlineData("volume", "volume is not a key; choose from back, backspace, clockwise, counterclockwise, down, enter, left, right, "
        + "single, up, or bind it in [keys]")]
    public void A_panel_that_refuses_unknown_keys_says_why(string name, string? fault) =>
        Assert.Equal(fault, new PanelOptions { RefusesUnknownKeys = true }.GetKnownKeys().FindFault(name));

    [Fact]
    public async Task A_running_panel_knows_the_keys_of_its_latest_description()
    {
        var bound = "play";
        var panel = new TestPanel(options =>
        {
            options.RefusesUnknownKeys = true;
            options.Keys[bound] = Nothing;
        }).Panel;
        Assert.Null(panel.KnownKeys.FindFault("play"));

        bound = "plan";
        await panel.ReloadAsync();
        Assert.Equal("play is not a key that anything is bound to; did you mean plan?", panel.KnownKeys.FindFault("play"));
    }
}
