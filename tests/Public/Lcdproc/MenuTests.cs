namespace CharConsole.Tests.Lcdproc;

public sealed class MenuTests : IDisposable
{
    private ServedPanel _served = new(options =>
    {
        options.Screens = [new("own")];
        options.Menu = new(new ValueItem("Mine", "1"));
    });

    private TestPanel Panel => _served.Panel;

    public void Dispose() => _served.Dispose();

    [Fact]
    public void A_clients_items_are_under_its_name_and_it_hears_where_the_user_is()
    {
        var client = With("\"\" m menu Settings", "m a action Go", "m h action Unseen -is_hidden true");
        Panel.Press(Enter, Down);
        Panel.Shows(" Mine          1", ">Tests         →");
        Panel.Press(Enter, Enter, Enter);
        Panel.Shows(">Go");
        Panel.Advance(Seconds(600));
        Panel.Press(Back, Back);

        Assert.Equal(
            "enter _client_menu_, leave _client_menu_, enter m, select a, leave m, enter _client_menu_, leave _client_menu_",
            Events(client));
    }

    [Theory]
    [InlineData("checkbox -value on -allow_gray true", "enter enter", "update x gray, update x off", "Off")]
    [InlineData("ring -strings a\\tb -value 1", "enter", "update x 0", "a")]
    [InlineData("slider -stepsize 5", "enter up up down enter", "enter x, plus x 30, plus x 35, minus x 30, leave x", "30")]
    [InlineData("numeric -value 7", "enter up enter", "enter x, update x 8, leave x", "8")]
    [InlineData("numeric -value 7", "enter up back", "enter x, leave x", "7")]
    [InlineData("alpha -value AB", "enter c enter", "enter x, update x ABC, leave x", "ABC")]
    [InlineData("alpha -minlength 2", "enter c enter back d enter", "enter x, update x CD, leave x", "CD")]
    [InlineData("ip -value 10.0.0.010", "enter enter enter enter up enter", "enter x, update x 10.0.0.11, leave x", "10.0.0.11")]
    [InlineData("ip -v6 true -value ::", "enter 1 enter", "enter x, update x ::1, leave x", "::1")]
    public void Each_kind_of_item_sends_its_events(string item, string keys, string events, string value)
    {
        var client = With($"\"\" x {item} -text It");
        Panel.Press(Enter, Down, Enter);
        client.Hears();
        Panel.Press([.. keys.Split(' ').Select(key => new KeyPress(key))]);

        Assert.Equal(events, Events(client).Replace("leave _client_menu_, ", "").Replace(", enter _client_menu_", ""));
        Panel.Shows(">It" + value.PadLeft(13));
    }

    [Theory]
    [InlineData("none", ">Go")]
    [InlineData("close", ">Sub           →")]
    [InlineData("quit", "own")]
    public void An_action_may_close_its_list_or_the_whole_menu(string result, string row)
    {
        With("\"\" m menu Sub", $"m a action Go -menu_result {result}");
        Panel.Press(Enter, Down, Enter, Enter, Enter);

        Panel.Shows(row);
    }

    [Fact]
    public void Next_and_prev_make_a_wizard()
    {
        var client = With("\"\" b numeric Two -next _quit_", "\"\" a numeric One -next b");
        client.Say("menu_set_item \"\" b -prev a", "menu_goto a");
        Panel.Shows("One", "0");
        Panel.Press(Up, Enter);
        Panel.Shows("Two", "0");
        Panel.Press(Back);
        Panel.Shows("One", "1");
        Panel.Press(Enter, Enter);

        Panel.Shows("own");
        Assert.Equal(
            "update a 1, leave a, enter b, leave b, enter a, update a 1, leave a, enter b, update b 0, leave b", Events(client));
    }

    [Fact]
    public void What_is_open_closes_when_it_is_deleted_or_its_client_goes()
    {
        var client = With("\"\" m menu Sub", "m n numeric N", "\"\" o numeric O -prev _none_");
        Panel.Press(Enter, Down, Enter, Enter, Enter);
        client.Say("menu_del_item \"\" m");
        Panel.Shows(">O             0");

        client.Say("menu_goto o");
        Panel.Press(Back);
        Panel.Shows("O", "0");
        client.Write("bye\n");
        client.Rest();
        Panel.Shows(">Mine          1");
    }

    [Fact]
    public async Task A_reload_keeps_the_client_and_its_open_editor_and_tells_it_nothing()
    {
        var client = With("\"\" n numeric N");
        Panel.Press(Enter, Down, Enter, Enter);
        client.Hears();
        await Panel.Panel.ReloadAsync();

        Panel.Shows("N", "0");
        Assert.Empty(client.Hears());
    }

    [Fact]
    public void A_panel_with_no_menu_has_one_only_for_clients_and_Back_opens_it_if_Enter_is_taken()
    {
        _served.Dispose();
        _served = new();
        var client = _served.Connect(ServedPanel.Page("s"));
        Panel.Press(Enter);
        Panel.Shows("s");

        client.Say("client_set -name Tests", "menu_add_item \"\" m menu Sub", "menu_add_item m a action Go -menu_result quit");
        client.Say("client_add_key Enter");
        Panel.Press(Back);
        Panel.Shows(">Tests         →");
        Panel.Press(Enter, Enter, Enter);
        Panel.Shows("s");

        client.Say("client_del_key Enter", "menu_set_main m");
        Panel.Press(Enter);
        Panel.Shows(">Go");
    }

    private static string Events(LcdprocClient client) => string.Join(", ", client.Hears()).Replace("menuevent ", "");

    private LcdprocClient With(params string[] items) =>
        _served.Connect(["client_set -name Tests", .. items.Select(item => $"menu_add_item {item}")]);
}
