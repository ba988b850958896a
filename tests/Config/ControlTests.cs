using static CharConsole.Tests.Make;

namespace CharConsole.Tests.Config;

/// <summary>Panels that control things, through real commands.</summary>
public sealed class ControlTests : IDisposable
{
    // Each reading and each change waits while its own gate file is there.
    private const string Radio = """
        [values]
        real = { command = "v=$(cat real); touch began; while [ -e hold-read ]; do sleep 0.01; done; echo $v", every = "1h" }
        volume = { default = 40, min = 0, max = 100, step = 5, follow = "real", run = "sh change" }
        [keys]
        knob = { number = "volume" }
        [[screen]]
        rows = ["Volume {{ volume }}", "{{ real }}"]
        """;

    private const string Change = """
        echo $VALUE >>sent
        while [ -e hold-change ]; do sleep 0.01; done
        [ $VALUE -le 50 ] || { echo too loud >&2; exit 1; }
        echo $VALUE >real
        """;

    private readonly LiveToml _live = new();

    public ControlTests()
    {
        _live.Folder.Write("real", "10");
        _live.Folder.Write("change", Change);
    }

    public void Dispose() => _live.Dispose();

    [Fact]
    public void The_knob_starts_from_the_real_volume_and_a_fast_spin_sends_only_the_latest()
    {
        _live.Run(Radio);
        _live.Shows("Volume 10", "10");
        _live.Panel.Patience = TimeSpan.Zero;
        _live.Folder.Write("hold-change", "");
        _live.Press("clockwise");
        Eventually.Equal("15", () => Settled("sent"));

        _live.Press("clockwise,clockwise,clockwise");
        _live.Shows("Volume 30", "10");
        File.Delete(_live.Folder["hold-change"]);

        _live.Shows("Volume 30", "30");
        Assert.Equal("15\n30", _live.Read("sent"));
    }

    [Fact]
    public void A_reading_that_began_before_a_change_never_undoes_it_and_a_later_one_is_followed()
    {
        _live.Run(Radio);
        _live.Shows("Volume 10", "10");
        _live.Folder.Write("real", "12");
        _live.Folder.Write("hold-read", "");
        File.Delete(_live.Folder["began"]);
        _live.Panel.Advance(TimeSpan.FromHours(1));
        Eventually.Equal("", () => _live.Read("began"));

        _live.Press("clockwise");
        Eventually.Equal("15", () => Settled("real"));
        File.Delete(_live.Folder["hold-read"]);
        var shown = new HashSet<string>();
        Eventually.Equal("15", () =>
        {
            var rows = _live.Panel.Rows;
            shown.Add(rows[0].TrimEnd());
            return rows[1].TrimEnd();
        });
        Assert.Equal(["Volume 15"], shown);

        _live.Folder.Write("real", "37");
        _live.Panel.Advance(TimeSpan.FromHours(1));
        _live.Shows("Volume 37", "37");
        _live.Press("clockwise");
        _live.Shows("Volume 40", "40");
    }

    [Fact]
    public void A_setting_whose_command_fails_goes_back_and_says_why()
    {
        _live.Folder.Write("real", "50");
        _live.Run(Radio);
        _live.Shows("Volume 50", "50");

        _live.Press("clockwise");
        _live.Shows(" volume failed", "too loud (exit 1");
        _live.Press("back");

        _live.Shows("Volume 50", "50");
    }

    [Fact]
    public void A_toggle_goes_back_when_its_items_command_fails()
    {
        _live.Run("[values]\nw = false\n[menu]\nitems = [{ label = 'Wifi', toggle = 'w', run = 'exit 1' }]");

        _live.Press("enter");
        _live.Shows("  Wifi failed", " exit status 1");
        _live.Press("back");

        _live.Shows(">Wifi        Off");
    }

    [Fact]
    public void Start_becomes_Stop_as_soon_as_its_command_ends()
    {
        _live.Run("""
            [values]
            state = { command = "cat state || echo idle", every = "1h" }
            [menu]
            items = [
              { label = "Stop", run = "rm state", when = "state == 'busy'" },
              { label = "Start", run = "echo busy >state", when = "state == 'idle'" },
            ]
            """);
        _live.Shows(">Start");

        _live.Press("enter");

        _live.Shows(">Stop");
    }

    [Fact]
    public void Actions_go_in_order_until_one_fails_and_each_sees_what_was_set()
    {
        using var server = new WebServer(_ => (200, ""));
        _live.Run($$$"""
            [values]
            mode = { default = "off", options = ["off", "eco"], run = "echo own $VALUE >>log" }
            [keys]
            a = { set = { mode = "eco" }, run = ["sh", "-c", "echo $0 >>log", "{{ mode }}"], post = "{{{server.Url}}}/a" }
            b = { set = { mode = "{{ 'boost' }}" }, run = "echo never >>log" }
            c = { run = "exit 3", post = "{{{server.Url}}}/never" }
            [[screen]]
            rows = ["{{ mode }}"]
            """);

        _live.Press("a");
        Eventually.Equal(["POST /a"], () => server.Requests.Select(request => $"{request}"));
        _live.Press("b,back,c");
        _live.Shows("    c failed", " exit status 3");

        Assert.Equal(("own eco\neco", 1), (_live.Read("log"), server.Requests.Length));
        Assert.Contains("b failed: mode must be one of off, eco", _live.Log.Lines);
    }

    [Fact]
    public void A_page_for_each_disk_ejects_its_own_whose_name_reaches_the_shell_only_in_the_environment()
    {
        _live.Folder.Write("disks", """[{"name":"sda"},{"name":"$(touch hit) {{ 1 }}","mount point":"/b"}]""");
        _live.Run("""
            [values]
            disks = { file = "disks" }
            [[screen]]
            each = "disks"
            rows = ["{{ item.name }}"]
            keys = { eject = { run = 'echo "$ITEM_NAME on $ITEM_MOUNT_POINT" >ejected' } }
            """);
        _live.Shows("sda");

        _live.Press("down,eject");

        Eventually.Equal("$(touch hit) {{ 1 }} on /b", () => _live.Read("ejected"));
        Assert.Null(_live.Read("hit"));
    }

    [Fact]
    public void A_password_goes_to_the_network_that_was_chosen_though_the_scan_changes_and_is_never_shown()
    {
        _live.Folder.Write("scan", """[{"ssid":"Cafe","signal":70},{"ssid":"Home","signal":60}]""");
        _live.Folder.Write("join", """echo "$* $VALUE" >joined; [ $1 = Home ] || { echo "bad $VALUE" >&2; exit 1; }""");
        _live.Run("""
            [values]
            scan = { file = "scan", every = "1s" }
            password = { default = "", secret = true }
            copy = { value = "pw {{ password }}" }
            [[screen]]
            rows = ["{{ copy }} {{ password | upcase }}", "{% if password == 'Sun!' %}right{% endif %} {{ scan.size }}"]
            [[menu.items]]
            each = "scan"
            label = "{{ item.ssid }}"
            text = "password"
            run = ["sh", "join", "{{ item.ssid }}", "{{ copy }}"]
            """);
        _live.Shows("pw", " 2");
        _live.Press("enter,down,enter,S,u");
        _live.Folder.Write("scan", """[{"ssid":"Home","signal":80},{"ssid":"Evil","signal":75},{"ssid":"Cafe","signal":70}]""");
        _live.ShowsInTime(Seconds(1), "pw", " 3");

        _live.Press("enter,enter,n,!,enter");
        Eventually.Equal("Home pw Sun! Sun!", () => Settled("joined"));
        _live.Press("down,enter,x,y,z,enter");
        _live.Shows("  Evil failed", "bad **** (exit 1");
        _live.Press("back,back");

        _live.Shows("pw **** ****", "right 3");
        Assert.DoesNotContain(_live.Log.Lines, line => line.Contains("xyz"));
    }

    [Fact]
    public void A_question_about_a_line_that_leaves_the_list_goes_with_it()
    {
        _live.Folder.Write("files", "a.gcode\nb.gcode");
        _live.Run("""
            [values]
            files = { file = "files", every = "1s" }
            [menu]
            timeout = false
            items = [{ each = "files", label = "{{ item }}", confirm = true, run = "echo $VALUE >started" }]
            """);
        _live.Shows(">a.gcode", " b.gcode");
        _live.Press("enter,down");
        _live.Folder.Write("files", "b.gcode\nc.gcode");

        _live.ShowsInTime(Seconds(1), ">b.gcode", " c.gcode");
        _live.Press("enter,down,enter");

        Eventually.Equal("b.gcode", () => Settled("started"));
    }

    // The panel must take its steps for an action to go on.
    private string Settled(string file)
    {
        _ = _live.Panel.Rows;
        return _live.Read(file);
    }
}
