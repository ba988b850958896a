namespace CharConsole.Tests.Overlap;

/// <summary>A secret stays secret wherever it is copied, encoded or cut short.</summary>
public sealed class SecretTests : IDisposable
{
    private const string Phrase = "Quiet/Otter 77&z";
    private const string Values = $"[values]\nphrase = {{ default = '{Phrase}', secret = true }}\n";
    private const string ShowsCopy = "[[screen]]\nrows = ['[{{ copy }}]']\n";
    private const string Keypad = """
        [values]
        code = { default = "", secret = true }
        [keys]
        enter = { label = "Code", text = "code", characters = "0123456789", length = 3, run = 'echo $VALUE >>log; test $VALUE = 481' }
        [[screen]]
        rows = ["Locked"]
        """;

    private readonly LiveToml _live = new();

    public void Dispose() => _live.Dispose();

    [Fact]
    public void A_console_that_is_given_a_secret_gets_a_hint() => Assert.Contains(
        "hint: this command is given the secret phrase, and the glass shows whatever it prints",
        Toml.Parse($"{Values}[[screen]]\nconsole.command = ['login', '{{{{ phrase }}}}']").Diagnostics.Hints);

    [Theory]
    [InlineData("copy = ''\n[keys]\na = { set = { copy = '{{ phrase }}' } }")]
    [InlineData("copy = ''\n[keys]\na = { set = { copy = '{{ phrase | upcase | slice: 0, 4 }}' } }")]
    [InlineData("copy = ''\n[keys]\na = { set = { copy = '{% assign kept = phrase %}{{ kept }}' } }")]
    [InlineData("copy = ''\nvia = { value = 'phrase | downcase' }\n[keys]\na = { set = { copy = '{{ via }}' } }")]
    [InlineData("copy = ''\nvia = { default = '', set = { copy = '{{ via }}' } }\n[keys]\na = { set = { via = '{{ phrase }}' } }")]
    [InlineData("copy = { default = '', follow = 'phrase' }")]
    [InlineData("copy = { default = '', follow = 'via' }\nvia = { default = '', follow = 'phrase | upcase' }")]
    public void A_copy_of_a_secret_is_secret(string copying)
    {
        var file = Toml.Parse($"{Values}{copying}\n{ShowsCopy}");
        Assert.Contains("hint: copy is given the secret ", file.Diagnostics.Hints);
        var panel = Toml.Run(file);

        panel.Press("a");

        panel.Shows("[****]");
        Assert.Equal("****", panel.Get("copy"));
    }

    [Fact]
    public void A_command_gets_the_true_text_of_a_copy()
    {
        _live.Run($$$"""
            {{{Values}}}copy = { default = "", run = 'echo "$VALUE" >got' }
            [keys]
            a = { set = { copy = "{{ phrase }}" } }
            {{{ShowsCopy}}}
            """);

        _live.Press("a");

        Eventually.Equal(Phrase, () => _live.Read("got"));
        _live.Shows("[****]");
    }

    [Fact]
    public void A_copy_does_not_come_to_light_when_a_reload_removes_what_made_it()
    {
        _live.Run($"{Values}copy = ''\n{ShowsCopy}[keys]\na = {{ set = {{ copy = '{{{{ phrase }}}}' }} }}");
        _live.Press("a");
        _live.Shows("[****]");

        _live.Reload($"{Values}copy = ''\n{ShowsCopy}");

        _live.Shows("[]");
    }

    [Theory]
    [InlineData("share = ['copy']", "")]
    [InlineData("", "[keys]\na = { publish = { topic = 't', payload = '{{ copy }}' } }")]
    [InlineData("", "[keys]\na = { publish = { topic = 't/{{ copy }}', payload = 'x' } }")]
    [InlineData("", "[keys]\na = { publish = { topic = 't', payload = { a = { value = 'copy' } } } }")]
    [InlineData("", "[keys]\na = { text = 'copy', publish = { topic = 't' } }")]
    public void A_copy_cannot_go_to_the_broker(string sharing, string keys)
    {
        var mqtt = $"[mqtt]\nbroker = 'mqtt://127.0.0.1:9'\n{sharing}\n";
        var text = $"{mqtt}{Values}copy = {{ default = '', follow = 'phrase' }}\n{ShowsCopy}{keys}";

        Assert.Contains("a secret is never sent to the broker", Assert.Single(Toml.Diagnostics(text)));
    }

    [Theory]
    [InlineData("post = 'http://127.0.0.1:9/in/{{ phrase }}'", "post: http://127.0.0.1:9/in/****")]
    [InlineData("post = 'http://127.0.0.1:9/in', query = { p = '{{ phrase }}' }", "post: http://127.0.0.1:9/in?p=%2A%2A%2A%2A")]
    [InlineData("post = 'http://127.0.0.1:9/in', query = { p = { value = 'phrase' } }", "post: http://127.0.0.1:9/in?p=%2A%2A%2A%2A")]
    [InlineData("post = 'http://127.0.0.1:9/in', headers = { Key = '{{ phrase }}' }", "post: http://127.0.0.1:9/in")]
    [InlineData("post = 'http://127.0.0.1:9/in', body = { p = '{{ phrase }}' }", """post: http://127.0.0.1:9/in {"p":"****"}""")]
    [InlineData("run = ['join', '{{ phrase | upcase }}']", "run: join '****'")]
    public void An_actions_description_has_a_mask(string action, string description)
    {
        var router = new StandInPanel($"{Values}[menu]\nitems = [{{ label = 'Join', {action} }}]");

        router.Panel.Press(Key.Enter);

        Assert.Equal([description], router.Actions);
    }

    [Fact]
    public void A_request_has_the_true_text_in_its_url_its_header_and_its_body()
    {
        using var server = new WebServer(_ => (500, Phrase));
        _live.Run($$$"""
            {{{Values}}}[[menu.items]]
            label = "Join"
            post = "{{{server.Url}}}/{{ phrase }}"
            headers = { Key = "{{ phrase }}" }
            body = "{{ phrase }}"
            """);

        _live.Press("enter");

        _live.Shows("  Join failed", "    HTTP 500");
        var request = Assert.Single(server.Requests);
        Assert.Equal(("/Quiet%2FOtter%2077%26z", Phrase, Phrase), (request.Target, request.Headers["Key"], request.Body));
        Assert.DoesNotContain(_live.Log.Lines, line => line.Contains("Otter"));
    }

    [Theory]
    [InlineData("{{ phrase }}", "****")]
    [InlineData("{{ phrase | slice: 3, 5 }}", "****")]
    [InlineData("{{ phrase | url_encode }}", "****")]
    [InlineData("{{ phrase | base64_encode }}", "****")]
    [InlineData("{{ phrase | prepend: 'al:' | base64_encode }}", "YWw6****")]
    [InlineData("{{ phrase | prepend: 'ann:' | base64_encode }}", "YW5uO****o=")]
    [InlineData("{{ phrase | prepend: 'anna:' | base64_encode }}", "YW5uYT****")]
    public void A_complaint_is_masked_on_the_glass_in_the_log_and_in_the_status(string argument, string masked)
    {
        var command = $"""["sh", "-c", 'echo "$0" >&2; exit 2', "{argument}"]""";
        _live.Run($$$"""
            {{{Values}}}link = { command = {{{command}}} }
            band = { default = 1, run = {{{command}}} }
            [[screen]]
            rows = ["{{ link }}"]
            """);

        var told = _live.Panel.EndOf(_live.Panel.Set("band", "2"));

        Assert.Equal($"{masked} (exit 2)", told);
        Assert.StartsWith(masked, _live.Panel.Rows[1].Trim());
        Eventually.Equal($"{masked} (exit 2)", () => _live.FaultOf("link"));
        Assert.Contains(_live.Log.Lines, line => line.Contains($"band failed: {masked} (exit 2)"));
    }

    [Fact]
    public void A_complaint_is_masked_before_it_is_cut()
    {
        var padding = new string('-', 196);
        _live.Run($$$"""
            {{{Values}}}band = { default = 1, run = ["sh", "-c", 'echo "{{{padding}}}$0 is wrong" >&2; exit 2', "{{ phrase }}"] }
            [[screen]]
            rows = ["Router"]
            """);

        Assert.Equal($"{padding}**** (exit 2)", _live.Panel.EndOf(_live.Panel.Set("band", "2")));
    }

    [Theory]
    [InlineData("command = ['echo', 'is {{ phrase }}']")]
    [InlineData("stream = ['sh', '-c', 'echo \"is $0\"; sleep 600', '{{ phrase }}']")]
    public void A_source_that_prints_its_secret_back_shows_a_mask(string source)
    {
        _live.Run($"{Values}copy = {{ {source} }}\n{ShowsCopy}");

        _live.ShowsInTime(TimeSpan.FromSeconds(0.1), "[is ****]");
        Assert.Equal("is ****", _live.Panel.Get("copy"));
    }

    [Theory]
    [InlineData("copy = ''\n[keys]\na = { set = { copy = '{{ told | upcase | slice: 0, 12 }}' } }")]
    [InlineData("copy = { default = '', follow = 'told | upcase | slice: 0, 12' }")]
    public void What_a_source_prints_back_is_masked_before_a_template_changes_it(string copying)
    {
        _live.Run($$$"""
            {{{Values}}}told = { command = ["echo", "is {{ phrase }}"] }
            {{{copying}}}
            [[screen]]
            rows = ["{{ told }}", "{{ copy }}"]
            """);
        Eventually.Equal("is ****", () => _live.Panel.Rows[0].TrimEnd());

        _live.Press("a");

        _live.Shows("is ****", "IS ****");
    }

    [Fact]
    public void A_secret_is_still_masked_after_many_changes_of_another()
    {
        _live.Run($$$"""
            {{{Values}}}code = { default = "", secret = true }
            band = { default = 1, run = 'cat stored >&2; exit 2' }
            [[screen]]
            rows = ["Router"]
            """);
        _live.Folder.Write("stored", Phrase);
        foreach (var code in Enumerable.Range(5000, 100))
        {
            _live.Panel.Set("code", $"{code}");
        }

        Assert.Equal("**** (exit 2)", _live.Panel.EndOf(_live.Panel.Set("band", "2")));
    }

    [Fact]
    public void A_value_that_a_reload_makes_secret_is_masked_in_a_complaint()
    {
        var text = $"{Values}band = {{ default = 1, run = 'cat stored >&2; exit 2' }}\n[[screen]]\nrows = ['Router']";
        _live.Folder.Write("stored", "Loud-Heron");
        _live.Run(text.Replace("secret = true", "secret = false"));
        _live.Panel.Set("phrase", "Loud-Heron");

        _live.Reload(text);

        Assert.Equal("**** (exit 2)", _live.Panel.EndOf(_live.Panel.Set("band", "2")));
    }

    [Theory]
    [InlineData("'Bearer {{ phrase }}'")]
    [InlineData("{ value = 'phrase' }")]
    public void A_redirect_does_not_hand_a_secret_header_on(string header)
    {
        using var elsewhere = new WebServer(_ => (200, ""));
        using var server = new WebServer(_ => (302, "")) { Location = elsewhere.Url };
        _live.Run($"{Values}[menu]\nitems = [{{ label = 'Join', post = '{server.Url}', method = 'GET', headers = {{ Key = {header} }} }}]");

        _live.Press("enter");

        _live.Shows("  Join failed", "HTTP 302, a redi");
        Assert.Empty(elsewhere.Requests);
    }

    [Fact]
    public void A_refused_code_that_fills_its_editor_is_not_kept()
    {
        _live.Run(Keypad);
        _live.Press("enter,7,7,7,enter");
        _live.Shows("  Code failed", " exit status 1");

        _live.Press("back,enter,4,8,1,enter");

        _live.HasLogged("777 481");
    }

    [Theory]
    [InlineData(4, "481")]
    [InlineData(6, "1")]
    public void An_unfinished_code_is_kept_for_five_minutes(int minutes, string tried)
    {
        _live.Run(Keypad);
        _live.Press("enter,4,8");
        _live.Panel.Advance(TimeSpan.FromMinutes(minutes));
        _live.Shows("Locked");

        _live.Press("enter,1,enter");

        _live.HasLogged(tried);
    }
}
