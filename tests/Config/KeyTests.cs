using static CharConsole.Tests.Make;

namespace CharConsole.Tests.Config;

/// <summary>Keys, lists, bounds and words in a file, and what `check` says of them.</summary>
public sealed class KeyTests
{
    private const string Two = "[[screen]]\nrows = ['a']\n[[screen]]\nrows = ['b']\n";
    private const string Menu = "[values]\nv = 1\n[menu]\nitems = [{ label = 'V', number = 'v' }, { label = 'R', run = 'x' }]\n";
    private const string Volume = "[values]\nv = { default = 10, min = 0, max = 50, step = 5 }\n";

    [Theory]
    [InlineData("[input]\nbuttons = { entr = 5 }", "2:13: entr is not a key; did you mean enter?")]
    [InlineData("[input]\nbuttons = { hold_up = 5 }", "hold_up is a name for [keys]; an input has the key itself, such as up")]
    [InlineData("[input]\nbuttons.up = { pin = 5, active = 'hihg' }", "did you mean high?")]
    [InlineData("[input]\nevdev = 'a'\nmap = { KEY_MENUE = 'back' }", "KEY_MENUE is neither a key's name")]
    [InlineData("[input]\nevdev = 'a'\nmap = { 1 = 'paly' }\n[keys]\nplay.run = 'x'", "that anything is bound to; did you mean play?")]
    [InlineData("[input]\nbuttons = { play = 5 }", ", or bind it in [keys]")]
    [InlineData("[input]\nmap = { 1 = 'up' }", "map needs evdev")]
    [InlineData("[keys]\nplay = 'mpc toggle'", "play must be a table")]
    [InlineData("[keys]\nknob = { run = 'x' }", "knob takes a number or a choice")]
    [InlineData(Volume + "[keys]\nclockwise = { number = 'v' }", "bind knob to a number or a choice")]
    [InlineData("[keys]\nhold_clockwise = { run = 'x' }", "a turn is not held")]
    [InlineData("[keys]\nplay.run = 'x'\nPlay.run = 'y'", "3:1: play is bound twice")]
    [InlineData("[keys]\n'a b' = { run = 'x' }", "cannot be a key's name")]
    [InlineData("[keys]\nplay = { run = 'x', each = 'cpu' }", "each does not apply to a key with run")]
    [InlineData("[keys]\nplay = { run = 'x', body = 'y' }", "body does not apply to a key with run")]
    [InlineData("[keys]\nplay = { post = 'localhost/x' }", "post must be a URL")]
    [InlineData("[keys]\nplay = { run = ['{{ parent }}'] }", "parent exists only in an each within another")]
    [InlineData(Volume + "[keys]\nplay.set.v = 7", "v must be in steps of 5 from 0")]
    [InlineData(Volume + "[keys]\nplay.set.v = 'v | plus: 5'", "v must be a number")]
    [InlineData(Volume + "[keys]\nplay.set.w = 5", "\"w\" is not a setting in [values]; did you mean v?")]
    [InlineData(Volume + "[keys]\nplay = { number = 'v', step = 2 }", "v goes in steps of 5")]
    [InlineData(Volume + "[keys]\nplay = { number = 'v', max = 100 }", "do not suit v, which must be from 0 to 50")]
    [InlineData(Volume + "[keys]\nplay = { choice = 'v', options = [5, 60] }", "each option of v must be from 0 to 50")]
    [InlineData("[values]\nv = { default = 1, min = 2 }", "the default must be at least 2")]
    [InlineData("[values]\nv = { default = 1, step = 0 }", "step must be at least 0.0001")]
    [InlineData("[values]\nv = { default = 'a', min = 2 }", "min does not apply to a setting")]
    [InlineData("[values]\nv = { default = 1, options = [1] }\n[keys]\na.number = 'v'", "v has options, so edit it with choice")]
    [InlineData("[values]\nv = { default = 1, secret = true }", "a secret is text")]
    [InlineData("[values]\nv = { default = 1, follow = 'v | plus: 1' }", "v cannot follow itself")]
    [InlineData("[values]\na = { default = 1, set.b = 2 }\nb = { default = 1, set.a = 2 }", "a change of b would set b again")]
    [InlineData("[values]\nv = { file = 'a', encoding = 'klingon' }", "\"klingon\" is not a known encoding")]
    [InlineData("[values]\nv = { file = 'a', method = 'post' }", "method does not apply to a value from file")]
    [InlineData("[words]\ndays = ['Mo']", "days needs 7 words, starting with that for Monday")]
    [InlineData("[backlight]\nlevel = 101", "level must be a whole number from 0 to 100")]
    [InlineData("[backlight]\ncolor = 'rot'", "\"rot\" is not a colour")]
    [InlineData("[backlight]\nidle = 5", "idle needs after")]
    [InlineData("[backlight]\ndevice = 'grove'", "device must be pca9633, grove5, or a folder")]
    [InlineData("[backlight]\ndevice = '/sys/class/leds/a'\naddress = 4", "address does not apply")]
    [InlineData("[backlight]\n[display]\nmodel = 'lcd1602'\nbus = 'aip31068'", "cannot switch its own light")]
    public void A_mistake_is_named(string text, string fault) => Assert.Contains(fault, Assert.Single(Toml.Diagnostics(text)));

    [Theory]
    [InlineData("buttons = { single = 16 }", Two + Menu, null)]
    [InlineData("buttons = { down = 5, enter = 6 }", Two + Menu, null)]
    [InlineData("buttons = { up = 5, enter = 6 }", Two + Menu, null)]
    [InlineData("evdev = 'a'", Two + Menu + "[keys]\n1.run = 'x'", null)]
    [InlineData("buttons = { enter = 6 }", Two, "3:3: no key turns this page")]
    [InlineData("buttons = { enter = 6 }", "[[screen]]\nshow = '1s'\nrows = ['a']\n[[screen]]\nrows = ['b']", null)]
    [InlineData("buttons = { down = 5 }", Two + Menu, "no key can choose here")]
    [InlineData("buttons = { enter = 6 }", Menu, "no key can move down here")]
    [InlineData("buttons = { down = 5, enter = 6 }", Menu + "wrap = false", "the keys can change this only one way")]
    [InlineData("buttons = { down = 5, enter = 6 }", Two + Menu + "[keys]\nenter.run = 'x'", "no key opens the menu")]
    [InlineData("buttons = { down = 5, enter = 6 }", Two + Menu + "[keys]\nenter = { run = 'x', when = 'v > 1' }", null)]
    [InlineData("encoder = { a = 5, b = 6, press = 7 }", Two + Menu + "[keys]\nknob.number = 'v'", "no key turns this page")]
    [InlineData("buttons = { single = 5 }", Two + Menu + "[keys]\nhold_single.run = 'x'", "holding the button is bound")]
    [InlineData("buttons = { down = 5 }", "[keys]\nplay.run = 'x'", "no input has the key play")]
    public void Check_says_what_the_wired_keys_cannot_reach_and_the_panel_still_runs(string input, string rest, string fault)
    {
        var text = $"[input]\n{input}\n{rest}";

        Assert.Equal(fault is null ? 0 : 1, Toml.Diagnostics(text).Length);
        Assert.All(Toml.Diagnostics(text), found => Assert.Contains(fault, found));
        Assert.False(Toml.Parse(text).Diagnostics.AreFatal);
    }

    [Fact]
    public void A_nested_list_has_its_parent_and_options_may_come_from_it()
    {
        var panel = Toml.Run(
            """
            [values]
            rooms = { file = "x" }
            scene = ""
            [[menu.items]]
            each = "rooms"
            label = "{{ item.name }}"
            items = [
              { each = "parent.lamps", label = "{{ parent.name }} {{ item }}", value = "", when = "item != 'b'" },
              { label = "Scene", choice = "scene", options = "item.lamps" },
            ]
            """,
            """rooms=[{"name":"Hall"},{"name":"Den","lamps":["a","b"]}]""");

        panel.Press(Key.Down, Key.Enter);
        panel.Shows(">Den a", " Scene");
        panel.Press(Key.Down, Key.Enter, Key.Down, Key.Enter);

        panel.Shows(" Den a", ">Scene         b");
    }

    [Fact]
    public void An_item_inherits_its_settings_bounds_and_a_live_one_is_restored_by_Back()
    {
        var panel = Toml.Run(Volume + "[menu]\nitems = [{ label = 'Is {{ v }}', number = 'v', live = true }]");

        panel.Press([Key.Enter, .. Enumerable.Repeat(Key.Up, 10)]);
        panel.Shows("Is 50", "50");
        panel.Press(Key.Back);

        panel.Shows(">Is 10        10");
    }

    [Fact]
    public void A_linked_screen_has_its_own_timeout_and_its_own_keys()
    {
        var panel = Toml.Run(Volume + """
            [[screen]]
            rows = ["home"]
            [[screen]]
            name = "status"
            when = false
            rows = ["v {{ v }}"]
            keys = { down = { number = "v", step = -5 } }
            [menu]
            items = [{ label = "Status", screen = "status", timeout = "10m" }]
            """);

        panel.Press(Key.Enter, Key.Enter, Key.Down);
        panel.Advance(Seconds(599));
        panel.Shows("v 5");
        panel.Advance(Seconds(1));

        panel.Shows("home");
    }

    [Fact]
    public void A_panel_in_Italian_has_no_English_on_its_glass()
    {
        using var live = new LiveToml();
        live.Run("""
            [words]
            yes = "Sì"
            off = "Spento"
            failed = "fallito"
            days = ["lunedì", "martedì", "mercoledì", "giovedì", "venerdì", "sabato", "domenica"]
            months = ["gennaio", "feb", "mar", "apr", "mag", "giu", "lug", "ago", "set", "ott", "nov", "dic"]
            time_units = ["g", "o", "m", "s"]
            [values]
            luce = false
            [[screen]]
            rows = ["{{ now | date: '%a %B' }}", "{{ 90000 | duration }} {{ 12345.5 | thousands: '.' }}"]
            [menu]
            items = [{ label = "Luce", toggle = "luce", run = "exit 2" }, { label = "Via", run = "true", confirm = true }]
            """);
        live.Shows("gio gennaio", "1g 1o 12.345,5");

        live.Press("enter,enter");
        live.Shows("  Luce fallito", "      (2)");
        live.Press("back");
        live.Shows(">Luce     Spento", " Via");
        live.Press("down,enter");

        live.Shows("Via?", ">No  Sì");
        Assert.Equal(["Luce failed: exit status 2"], live.Log.Lines);
    }

    [Theory]
    [InlineData("1234567 | thousands", "1,234,567")]
    [InlineData("-1234.5 | fixed: 2 | thousands: ' ', ','", "-1 234,50")]
    [InlineData("999 | thousands", "999")]
    [InlineData("'n/a' | thousands | default: '--'", "--")]
    public void Thousands_are_grouped(string expression, string row) =>
        Toml.Run($"[[screen]]\nrows = [\"{{{{ {expression} }}}}\"]").Shows(row);
}
