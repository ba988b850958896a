using Microsoft.Extensions.DependencyInjection;

namespace CharConsole.Tests;

/// <summary>A program that runs a TOML file, and uses the settings which that file declares.</summary>
public sealed class TomlSettingTests : IDisposable
{
    private const string Layout = """
        [display]
        model = "lcd1602"
        [values]
        target = { default = 20.0, min = 5, max = 30, step = 0.5, save = true }
        [[screen]]
        rows = ["Target {{ target }}"]
        [menu]
        items = [{ label = "Target", number = "target" }]
        """;

    private readonly Folder _folder = new();
    private readonly List<double> _heard = [];
    private readonly Blackboard _display = new();
    private readonly RunningHost _host;
    private readonly Setting<double> _target;
    private bool _hasScreenFromCode;

    public TomlSettingTests()
    {
        _host = new(builder => Add(builder.Services));
        _target = _host.Panel.GetSetting<double>("target");
        _target.Changed += _heard.Add;
    }

    public void Dispose()
    {
        _host.Dispose();
        _folder.Dispose();
    }

    [Fact]
    public async Task The_program_reads_and_sets_it_within_the_files_rules()
    {
        Assert.Equal(20, _target.Value);

        Assert.Equal(ChangeOutcome.Applied, await _target.SetAsync(21.5));
        var refusal = await Assert.ThrowsAsync<ArgumentException>(() => _target.SetAsync(35));

        Assert.Equal("target must be from 5 to 30", refusal.Message);
        _host.Shows("Target 21.5", "");
        Assert.Contains("\"target\":21.5", File.ReadAllText(_folder["panel.settings.json"]));
    }

    [Fact]
    public async Task The_program_hears_of_changes_before_and_after_a_reload_and_keeps_to_the_new_rules()
    {
        Array.ForEach([Enter, Enter, Up, Enter, Back], _host.Panel.Press);
        _host.Shows("Target 20.5", "");

        _folder.Write("panel.toml", Layout.Replace("Target {{", "Aim {{").Replace("max = 30", "max = 40"));
        _host.Shows("Aim 20.5", "");
        await _target.SetAsync(35);

        _host.Shows("Aim 35.0", "");
        Assert.Equal([20.5, 35], _heard);
    }

    [Fact]
    public async Task The_program_hears_when_a_reload_rules_its_value_out()
    {
        await _target.SetAsync(28);
        _host.Shows("Target 28.0", "");

        _folder.Write("panel.toml", Layout.Replace("max = 30", "max = 25"));

        _host.Shows("Target 20.0", "");
        Assert.Equal([28, 20], _heard);
    }

    [Fact]
    public async Task A_reload_that_removes_it_is_logged_and_later_changes_are_refused()
    {
        _folder.Write("panel.toml", Layout.Replace("target", "targets").Replace("Target {{", "Aim {{"));
        _host.Shows("Aim 20.0", "");

        var refusal = await Assert.ThrowsAsync<ArgumentException>(() => _target.SetAsync(21));

        Assert.Equal("target is not a setting of this panel", refusal.Message);
        Eventually.True(() => _host.Log.Lines.Any(line => line.Contains("target is not a setting; did you mean targets?")));
    }

    [Fact]
    public async Task A_screen_from_code_shows_it_through_a_reload()
    {
        _hasScreenFromCode = true;
        await _host.Panel.ReloadAsync();
        _host.Shows("20.0°C", "");

        await _host.Panel.ReloadAsync();
        await _target.SetAsync(18);

        _host.Shows("18.0°C", "");
    }

    [Fact]
    public void A_type_that_would_lose_its_decimals_is_refused() => Assert.Equal(
        "The setting target has decimals, which Int32 would lose. Use double or decimal.",
        Assert.Throws<ArgumentException>(() => _host.Panel.GetSetting<int>("target")).Message);

    private void Add(IServiceCollection services) => services.AddCharConsole().FromToml(_folder.Write("panel.toml", Layout))
        .Configure(options =>
        {
            options.StateDirectory = _folder.Path;
            options.CustomDisplay = _display;
            if (_hasScreenFromCode)
            {
                var target = options.GetSetting<double>("target");
                options.Screens = [new Screen(new Text(() => $"{target.Value:0.0}°C"))];
            }
        });
}
