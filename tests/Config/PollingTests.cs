using System.Text;
using CharConsole.Config.Values;
using static CharConsole.Tests.Make;

namespace CharConsole.Tests.Config;

/// <summary>When sources are read, what stands while they fail, and how their bytes are taken.</summary>
public sealed class PollingTests : IDisposable
{
    private readonly LiveToml _live = new();

    public void Dispose() => _live.Dispose();

    [Fact]
    public void A_price_stands_through_a_failure_for_as_long_as_it_is_kept_and_is_tried_again_early()
    {
        _live.Folder.Write("price", "100");
        _live.Run("[values]\np = { file = 'price', every = '15m', keep = '5m' }\n[[screen]]\nrows = [\"{{ p | default: '--' }}\"]");
        _live.Shows("100");
        File.Delete(_live.Folder["price"]);
        _live.Panel.Advance(TimeSpan.FromMinutes(15));
        Eventually.Equal(1, () => _live.Log.Lines.Length);
        Assert.StartsWith("The value p is failing, and its last stands for 300s", _live.Log.Lines[0]);
        _live.Shows("100");

        _live.Folder.Write("price", "101");
        Assert.InRange(_live.ShowsInTime(Ms(100), "101"), Seconds(1), Seconds(600));
        File.Delete(_live.Folder["price"]);
        _live.Panel.Advance(TimeSpan.FromMinutes(15));
        Eventually.Equal(3, () => _live.Log.Lines.Length);
        _live.Panel.Advance(Seconds(298));
        _live.Shows("101");
        _live.Panel.Advance(Seconds(2));

        _live.Shows("--");
    }

    [Theory]
    [InlineData("command = ['sh', '-c', 'echo $0 | tee -a runs', '{{ shout }}'], every = false")]
    [InlineData("stream = ['sh', '-c', 'echo $0 | tee -a runs; sleep 600', '{{ shout }}']")]
    public void A_source_is_read_again_when_a_value_in_its_arguments_changes_and_only_then(string source)
    {
        _live.Run($$$"""
            [values]
            city = "Rome"
            other = 0
            shout = { value = "city | upcase" }
            weather = { {{{source}}} }
            [keys]
            c = { choice = "city", options = ["Rome", "Oslo"] }
            o = { number = "other" }
            [[screen]]
            rows = ["{{ weather }}"]
            """);
        _live.Shows("ROME");
        _live.Panel.Advance(TimeSpan.FromDays(1));

        _live.Press("o,c");

        _live.Shows("OSLO");
        Assert.Equal("ROME\nOSLO", _live.Read("runs"));
    }

    [Fact]
    public void Sources_that_name_each_other_do_not_wake_each_other()
    {
        _live.Run("""
            [values]
            a = { command = ['sh', '-c', 'echo >>runs; echo $0', 'a{{ b }}'], every = '1h' }
            b = { command = ['sh', '-c', 'echo >>runs; echo $0', 'b{{ a }}{{ b }}{{ now }}'], every = '1h' }
            [[screen]]
            rows = ["{% if a and b %}both{% endif %}"]
            """);
        _live.Shows("both");

        _live.Panel.Advance(Seconds(10));

        Assert.Equal(2, File.ReadAllLines(_live.Folder["runs"]).Length);
    }

    [Theory]
    [InlineData("file=a:b.flac\ntitle=x = y\nvolume=5\n", """{"file":"a:b.flac","title":"x = y","volume":5}""")]
    [InlineData("# note\r\nOK\r\nUp Time: 1:05\r\nNAME=\"Debian 12\"\r\nnone=", """{"Up Time":"1:05","NAME":"Debian 12","none":""}""")]
    [InlineData("", "{}")]
    public void Pairs_are_cut_at_the_first_sign(string text, string json) =>
        Assert.Equal(json, Data.Print(Data.Parse(text, DataType.Pairs)));

    [Fact]
    public void Text_with_no_pair_is_a_failure() => Assert.Throws<PanelException>(() => Data.Parse("Segmentation fault", DataType.Pairs));

    [Theory]
    [InlineData("4772FCDF652080", null, "Grüße €")]
    [InlineData("636166E9", null, "café")]
    [InlineData("C3BC62C3", null, "üb\uFFFD")]
    [InlineData("FFFE4100", null, "A")]
    [InlineData("CCE8F0", "Windows-1251", "Мир")]
    [InlineData("F8", "cp437", "°")]
    [InlineData("80", "latin1", "€")]
    [InlineData("E9", "utf8", "\uFFFD")]
    public void Bytes_are_read_as_stated_or_else_by_their_looks(string hex, string encoding, string text) =>
        Assert.Equal(text, Decoding.Read(Convert.FromHexString(hex), Decoding.Find(encoding)));

    [Theory]
    [InlineData("file = 'state'")]
    [InlineData("command = 'cat state'")]
    [InlineData("stream = 'cat state; sleep 600'")]
    public void Each_kind_of_source_takes_an_encoding(string source)
    {
        File.WriteAllBytes(_live.Folder["state"], [.. Encoding.ASCII.GetBytes("title=caf"), 0x82, (byte)'\n']);

        _live.Run($"[values]\ns = {{ {source}, type = 'pairs', encoding = 'cp850' }}\n[[screen]]\nrows = ['{{{{ s.title }}}}']");

        _live.Shows("café");
    }

    [Fact]
    public void A_post_encodes_what_goes_into_its_URL_and_sends_a_table_as_JSON()
    {
        using var server = new WebServer(_ => (200, ""));
        _live.Run($$$"""
            [values]
            name = 'a/b?c "é"'
            level = 5
            [keys.p]
            post = "{{{server.Url}}}/x/{{ name }}"
            method = "put"
            query = { q = "{{ name }}", n = 2 }
            body = { text = "{{ name }}", level = { value = "level" }, list = [true, 1.5, { deep = "{{ level }}" }] }
            [keys.t]
            post = "{{{server.Url}}}/t"
            headers = { content-type = "text/csv" }
            body = "n,{{ level }}"
            """);

        _live.Press("p,t");

        const string Encoded = "a%2Fb%3Fc%20%22%C3%A9%22";
        const string Json = """{"text":"a/b?c \"é\"","level":5,"list":[true,1.5,{"deep":"5"}]}""";
        string[] expected = [$"PUT /x/{Encoded}?q={Encoded}&n=2 {Json}", "POST /t n,5"];
        Eventually.Equal(expected, () => server.Requests.Select(request => $"{request}"));
        Assert.Equal(["application/json", "text/csv"], server.Requests.Select(request => request.Headers["Content-Type"]));
    }

    [Fact]
    public void A_session_that_is_always_refused_is_renewed_once_for_each_reading()
    {
        var logins = 0;
        using var server = new WebServer(request => request.Target == "/login" ? (200, $"s{++logins}") : (401, ""));

        _live.Run($$"""
            [values]
            login = { http = "{{server.Url}}/login", every = false }
            a = { http = "{{server.Url}}/a", headers = { sid = { value = "login" } }, every = "1h" }
            """);

        Eventually.Equal("HTTP 401", () => _live.FaultOf("a"));
        Assert.Equal(["The value a is nil: HTTP 401."], _live.Log.Lines);
        Assert.Equal(["/login", "/a", "/login", "/a"], server.Requests.Take(4).Select(request => request.Target));
    }

    [Fact]
    public void An_action_does_not_log_in_again()
    {
        using var server = new WebServer(request => (200, request.Target == "/login" ? "s" : "ok"));
        _live.Run($$$"""
            [values]
            login = { http = "{{{server.Url}}}/login", every = false }
            a = { http = "{{{server.Url}}}/a", headers = { sid = { value = "login" } }, every = "1h" }
            [keys]
            p = { post = "{{{server.Url}}}/p", headers = { sid = { value = "login" } } }
            [[screen]]
            rows = ["{{ a }}"]
            """);
        _live.Shows("ok");

        foreach (var count in (int[])[4, 6])
        {
            _live.Press("p");
            Eventually.True(() => _live.Panel.Rows[0].StartsWith("ok", StringComparison.Ordinal) && server.Requests.Length >= count);
        }

        Assert.Equal(["/login", "/a", "/p", "/a", "/p", "/a"], server.Requests.Select(request => request.Target));
    }

    [Fact]
    public void The_turns_of_a_knob_share_a_reading_of_what_else_is_on_show()
    {
        _live.Run("""
            [values]
            v = { default = 0, run = "echo $VALUE >set" }
            other = { command = "echo >>reads; cat set || echo 0", every = "1h" }
            [keys]
            knob = { number = "v" }
            [[screen]]
            rows = ["{{ v }} {{ other }}"]
            """);
        _live.Shows("0 0");
        _live.Press("clockwise");
        _live.Shows("1 1");

        for (var value = 2; value <= 5; value++)
        {
            _live.Press("clockwise");
            _live.Shows($"{value} 1");
            Eventually.Equal($"{value}", () => _live.Read("set"));
        }

        _live.ShowsInTime(Ms(500), "5 5");
        Assert.Equal(3, File.ReadAllLines(_live.Folder["reads"]).Length);
    }

    [Fact]
    public void A_whole_step_from_a_followed_decimal_is_whole()
    {
        var panel = Toml.Run(
            "[values]\nreal.command = 'unused'\nv = { default = 0, step = 1, follow = 'real' }\n[keys]\nknob.number = 'v'\n"
                + "[[screen]]\nrows = ['{{ v }}']",
            "real=33.5");
        panel.Shows("33.5");

        panel.Press(Key.Clockwise);

        panel.Shows("34");
    }
}
