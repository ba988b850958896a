namespace CharConsole.Tests.Overlap;

/// <summary>`render` shows what `run` would.</summary>
public sealed class RenderTests : IDisposable
{
    private const string Keys = "enter,clockwise,enter,down,enter";
    private const string Hint = "an edit of channel cannot last: it follows another value, and has no action that could change that";
    private const string Radio = """
        [values]
        tuned = { command = "echo 6" }
        channel = { default = 1, follow = "tuned" }
        [menu]
        items = [{ label = "Channel", number = "channel" }, { label = "Tune", run = ["touch", "tuned{{ channel }}"] }]
        """;

    private readonly Sandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

    [Fact]
    public void An_edit_that_cannot_last_goes_back_in_render_as_it_does_in_run()
    {
        using var live = new LiveToml();
        live.Run(Radio);
        live.Shows(">Channel       6", " Tune");
        live.Press(Keys);

        var rendered = _sandbox.Run("render", Write(Radio), "--keys", Keys);

        live.Shows(" Channel       6", ">Tune         OK");
        Assert.Equal("", live.Read("tuned6"));
        Assert.Equal("would run: touch tuned6\n| Channel       6|\n|>Tune         OK|\n", rendered.Out);
    }

    [Fact]
    public void An_edit_whose_action_was_only_printed_keeps_its_value()
    {
        var file = Write(Radio.Replace("follow =", "run = 'retune', follow ="));

        var rendered = _sandbox.Run("render", file, "--keys", Keys);

        Assert.Equal("would run: VALUE=7 retune\nwould run: touch tuned7\n| Channel       7|\n|>Tune         OK|\n", rendered.Out);
        Assert.DoesNotContain("hint", _sandbox.Run("check", file).Error);
    }

    [Theory]
    [InlineData("", "items = [{ label = 'Channel', number = 'channel' }]")]
    [InlineData("[keys]\nknob = { number = 'channel' }", "items = [{ label = 'Channel', value = '{{ channel }}' }]")]
    public void Check_hints_at_an_edit_that_cannot_last(string keys, string items)
    {
        var file = Write($"{Radio[..Radio.IndexOf("[menu]", StringComparison.Ordinal)]}{keys}\n[menu]\n{items}");

        var result = _sandbox.Run("check", file);

        Assert.Equal(0, result.Status);
        Assert.Contains($"hint: {Hint}", result.Error);
    }

    [Fact]
    public void Render_prints_no_secret_in_any_encoding()
    {
        var file = Write("""
            [values]
            token = { default = "a+b/c=d é!", secret = true }
            [menu]
            items = [{ label = "Pair", post = "http://127.0.0.1:9/{{ token }}", body = "t={{ token | url_encode }}" }]
            """);

        var rendered = _sandbox.Run("render", file, "--keys", "enter");

        Assert.Equal("would post: http://127.0.0.1:9/**** t=****\n|>Pair         OK|\n|                |\n", rendered.Out);
    }

    private string Write(string text) => _sandbox.Folder.Write("radio.toml", Toml.WithDisplay(text));
}
