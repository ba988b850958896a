using System.Text.Json.Nodes;
using Microsoft.Extensions.DependencyInjection;

namespace CharConsole.Tests;

/// <summary>A panel that is laid out in TOML, with values and actions from injected services.</summary>
public sealed class TomlHostingTests : IDisposable
{
    private const string Layout = """
        [display]
        model = "lcd1602"
        [values]
        boiler = { provided = true }
        target = { default = 60, save = true }
        [[screen]]
        rows = ["Boiler {{ boiler | round }}°C"]
        [menu]
        items = [{ label = "Purge", call = "purge" }, { label = "Target", number = "target", call = "aim" }]
        """;

    private readonly Folder _folder = new();
    private readonly Boiler _boiler = new();
    private readonly Blackboard _display = new();
    private ServiceProvider _services;

    private enum Mode
    {
        HotWater,
    }

    public void Dispose()
    {
        _services?.Dispose();
        _folder.Dispose();
    }

    [Fact]
    public void A_value_comes_from_a_service_and_stays_live()
    {
        var panel = Start(Layout, WithBoiler);
        panel.Shows("Boiler 55°C");
        _boiler.Temperature = 57.5;
        panel.Shows("Boiler 58°C");
    }

    [Fact]
    public void An_action_calls_a_service_and_an_editor_gives_it_the_new_value()
    {
        var panel = Start(Layout, WithBoiler);
        panel.Press(Enter, Enter, Down, Enter, Up, Enter);
        Assert.Equal(["purge", "aim at 61"], _boiler.Calls);
        Assert.Contains("\"target\":61", File.ReadAllText(_folder["panel.settings.json"]));
    }

    [Fact]
    public void Saving_the_file_applies_it_and_a_bad_save_changes_nothing()
    {
        using var host = new RunningHost(builder => WithBoiler(Add(builder.Services, Layout)));
        host.Shows("Boiler 55°C", "");

        _folder.Write("panel.toml", Layout.Replace("Boiler {{", "Water {{"));
        host.Shows("Water 55°C", "");
        _folder.Write("panel.toml", Layout.Replace("\"purge\"", "\"prge\""));

        Eventually.True(() => host.Log.Lines[^1].EndsWith("was not applied; the panel goes on as it was.", StringComparison.Ordinal));
        Assert.EndsWith("panel.toml:9:36: the program gives no action named prge; did you mean purge?", host.Log.Lines[^2]);
        host.Shows("Water 55°C", "");
    }

    [Fact]
    public void A_value_that_the_program_does_not_give_stops_the_start()
    {
        var error = Assert.Throws<PanelException>(() => Start(Layout.Replace("boiler", "boilre"), WithBoiler));
        Assert.Contains("panel.toml:4:23: the program gives no value named boilre; did you mean boiler?", error.Message);
    }

    [Fact]
    public void Screens_from_code_join_those_of_the_file()
    {
        var panel = Start(Layout, builder => WithBoiler(builder).Configure(options => options.Screens.Add(new Screen("from code"))));
        panel.Press(Down);
        panel.Shows("from code");
    }

    [Theory]
    [InlineData("{{ x.is_lit }} {{ x.mode }}", "true hot_water")]
    [InlineData("{{ x.left | clock }} {{ x.nothing | default: '-' }} {{ x.unknown | default: '-' }}", "1:30 - -")]
    [InlineData("{{ x.since | date: '%H:%M' }}", "06:30")]
    [InlineData("{{ x.rooms.hall | plus: 1 }} {{ x.days | join: '+' }}", "20.5 1+2")]
    [InlineData("{{ x.json.a[1] }} {{ x.text }}", "2 {{ now }}")]
    [InlineData("{{ x.inner.a }}", "!")]
    public void An_object_is_seen_as_its_properties(string template, string row) => Start(
        $"[display]\nmodel = 'lcd1602'\n[values]\nx = {{ provided = true }}\n[[screen]]\nrows = [\"{template}\"]",
        builder => builder.WithValue("x", (Boiler _) => new
        {
            IsLit = true,
            Mode = Mode.HotWater,
            Left = Seconds(90),
            Nothing = (string)null,
            Unknown = double.NaN,
            Since = new DateTimeOffset(2030, 1, 1, 6, 30, 0, TimeSpan.Zero),
            Rooms = new Dictionary<string, double> { ["hall"] = 19.5 },
            Days = new[] { 1, 2 },
            Json = JsonNode.Parse("""{"a":[1,2]}"""),
            Text = "{{ now }}",
            Inner = new { A = 1 },
        })).Shows(row);

    [Fact]
    public void A_list_of_objects_makes_pages()
    {
        var panel = Start(
            "[display]\nmodel = 'lcd1602'\n[values]\nzones = { provided = true }\n[[screen]]\neach = 'zones'\nrows = ['{{ item.name }}']",
            builder => builder.WithList("zones", (Boiler _) => new[] { new { Name = "Hall" }, new { Name = "Loft" } }));
        panel.Press(Down);
        panel.Shows("Loft");
    }

    private static CharConsoleBuilder WithBoiler(CharConsoleBuilder builder) => builder
        .WithValue("boiler", (Boiler boiler) => boiler.Temperature)
        .WithAction("purge", (Boiler boiler, CancellationToken stop) => boiler.Do("purge", stop))
        .WithAction("aim", (Boiler boiler, string value, CancellationToken stop) => boiler.Do($"aim at {value}", stop));

    private CharConsoleBuilder Add(IServiceCollection services, string layout) => services
        .AddSingleton(_boiler)
        .AddCharConsole()
        .FromToml(_folder.Write("panel.toml", layout))
        .Configure(options =>
        {
            options.StateDirectory = _folder.Path;
            options.CustomDisplay = _display;
        });

    private TestPanel Start(string layout, Func<CharConsoleBuilder, CharConsoleBuilder> provide)
    {
        var services = new ServiceCollection();
        provide(Add(services, layout));
        _services = services.AddTestPanel().BuildServiceProvider();
        return _services.GetRequiredService<TestPanel>();
    }

    private sealed class Boiler
    {
        public double Temperature { get; set; } = 55;

        public List<string> Calls { get; } = [];

        public Task Do(string what, CancellationToken stop) => Task.Run(() => Calls.Add(what), stop);
    }
}
