using System.Text.Json;
using CharConsole.Config;
using CharConsole.Config.Templates;
using CharConsole.Mqtt.Options;
using CharConsole.Mqtt.Sharing;
using CharConsole.Service.Testing;

namespace CharConsole.Tests.Model;

/// <summary>
/// The real panel of the model test: a TOML file on the runtime that `run` uses, with a real settings file. Its commands and readings
/// last until the test ends them. The broker's messages go straight to and from the MQTT package, with no socket between.
/// </summary>
internal sealed class Appliance : IDisposable
{
    public static readonly string[] Secrets = ["open sesame/1", "hunter&gather=2"];

    private const string Text = """
        [display]
        model = "lcd2004"
        [mqtt]
        broker = "mqtt://127.0.0.1"
        topic = "t"
        share = ["volume", "heat", "fan", "name"]
        discovery = false
        [values]
        thermostat.provided = true
        tachometer.provided = true
        jobs.provided = true
        heat = { default = 18, follow = "thermostat", save = true, run = ["heat", "{{ heat }}"], timeout = "10s" }
        fan = { default = 18, follow = "tachometer", run = ["fan", "{{ fan }}"], timeout = "10s" }
        name = { default = "none", save = true }
        key = { default = "", secret = true, run = ["join", "{{ key | url_encode }}"], timeout = "10s" }
        copy = { default = "", follow = "key" }
        [values.volume]
        default = 10
        min = 0
        max = MAXIMUM
        step = 10
        save = true
        timeout = "10s"
        run = ["volume", "{{ volume }}"]
        publish = { topic = "amplifier", payload = "{{ volume }}" }
        [keys]
        knob = { number = "volume" }
        l = { number = "volume", run = ["left", "{{ volume }}"] }
        r = { number = "volume", run = ["right", "{{ volume }}"] }
        h = { number = "heat" }
        [[screen]]
        rows = ["Home {{ volume }} {{ heat }} {{ fan }}", "{{ name }}", "{{ key }}", "{{ copy }}"]
        [menu]
        timeout = false
        items = [{ each = "jobs", label = "{{ item.name }}", run = ["kill", "{{ item.name }}", "{{ item.pid }}"], confirm = true }]
        """;

    // A definition never changes, so every panel shares these. Each reads the sources of the panel that is on its thread.
    private static readonly Dictionary<int, PanelDefinition> Definitions = new[] { 50, 100 }.ToDictionary(max => max, Compile);
    private static readonly AsyncLocal<Appliance> Current = new();

    private readonly Folder _folder = new();
    private readonly Func<Func<string>> _beginReading;
    private SourceWriter<string> _thermostatWriter;
    private Source<string> _thermostat;
    private Source<string> _tachometer;
    private SharedPanel _shared;
    private int _maxVolume = 100;
    private bool _hasNews;
    private OrderedDictionary<string, string> _retained;

    /// <param name="beginReading">Called as a reading of the fan begins. What it returns gives the value as the reading ends.</param>
    public Appliance(Func<Func<string>> beginReading)
    {
        Current.Value = this;
        _beginReading = beginReading;
        Start();
    }

    public TestPanel Panel { get; private set; }

    public RecordedLog Log { get; } = new();

    public List<HeldCall> Commands { get; } = [];

    public HeldCall Reading { get; private set; }

    /// <summary>The description of each `kill` that has run.</summary>
    public List<string> Kills { get; } = [];

    /// <summary>Null for a failed reading.</summary>
    public JsonElement? Jobs { get; set; }

    /// <summary>What the broker has. It is read again only when the panel has said that a value changed.</summary>
    public OrderedDictionary<string, string> Retained
    {
        get
        {
            if (_hasNews)
            {
                _hasNews = false;
                _retained = _shared.ReadRetained().Result;
            }

            return _retained;
        }
    }

    /// <summary>Each value in the settings file, as JSON.</summary>
    public Dictionary<string, string> Saved
    {
        get
        {
            SpinWait.SpinUntil(() => !Panel.Engine.Runtime.Storage.IsWriting, Panel.Patience);
            var path = _folder["model.settings.json"];
            using var file = JsonDocument.Parse(File.Exists(path) ? File.ReadAllText(path) : """{"settings":{}}""");
            var settings = file.RootElement.GetProperty("settings").EnumerateObject();
            return settings.ToDictionary(saved => saved.Name, saved => saved.Value.GetRawText());
        }
    }

    public Setting this[string name] => (Setting)Panel.Panel.Values.Find(name);

    public void Report(string value) => _thermostatWriter.Write(value);

    public void EndCommand(HeldCall command, Exception error)
    {
        Commands.Remove(command);
        command.End(error);
    }

    public void EndReading(Exception error)
    {
        var reading = Reading;
        Reading = null;
        reading?.End(error);
    }

    public void Receive(string topic, string payload)
    {
        var handler = new CommandHandler(Panel.Panel, republish: _ => { });
        handler.Load(_shared).Single(subscriber => subscriber.Filter == topic).OnMessage(new(topic, payload, isRetained: false));
        handler.Stop();
        handler.Run().Wait();
    }

    public void Reload(int maxVolume)
    {
        _maxVolume = maxVolume;
        var reload = Panel.Panel.ReloadAsync();
        _ = Panel.Rows;
        reload.Wait();
    }

    public void Restart()
    {
        Stop();
        Start();
    }

    public void Dispose()
    {
        Stop();
        _folder.Dispose();
    }

    private static PanelDefinition Compile(int maxVolume)
    {
        var program = new ProgramBindings();
        program.Values["thermostat"] = () => Current.Value._thermostat.Value;
        program.Values["tachometer"] = () => Current.Value._tachometer.Value;
        program.Values["jobs"] = () => PlainData.From(Current.Value.Jobs);
        using var folder = new Folder();
        var definition = PanelDefinition.Load(folder.Write("model.toml", Text.Replace("MAXIMUM", $"{maxVolume}")), program);
        Assert.Equal("", $"{definition.Diagnostics}");
        return definition;
    }

    private void Start()
    {
        Panel = new(Describe, new TestClock(), Log) { Patience = TimeSpan.FromSeconds(30) };
        Panel.Panel.Values.Changed += () => _hasNews = true;
        _hasNews = true;
    }

    private void Stop()
    {
        EndReading(new OperationCanceledException());
        Panel.Stop();
        Commands.ToList().ForEach(command => EndCommand(command, new OperationCanceledException()));
        EndReading(new OperationCanceledException());
    }

    private PanelOptions Describe(TestPanel panel)
    {
        var options = new PanelOptions { Name = "model", StateDirectory = _folder.Path, RefreshInterval = null };
        options.ActionRunner = (action, stop) => Run(action, panel.Time, stop);
        _thermostat = options.AddStream<string>("reports", Listen, new() { Identity = "same" });
        _tachometer = options.AddSource("readings", stop => Read(panel.Time, stop), TimeSpan.FromSeconds(20), new() { Identity = "same" });
        var plan = new MqttPlan(Definitions[_maxVolume].Describe(options, new(panel.Time)), options.Name);
        options.Loaded += running => _shared = new(running, plan, "model");
        return options;
    }

    private Task Run(PanelAction action, TimeProvider time, CancellationToken stop)
    {
        if (action.Description.Contains("kill"))
        {
            Kills.Add(action.Description);
            return Task.CompletedTask;
        }

        var command = new HeldCall(action.Description, stop);
        lock (Commands)
        {
            Commands.Add(command);
        }

        return command.Hold(time);
    }

    private Task Listen(SourceWriter<string> writer, CancellationToken stop)
    {
        _thermostatWriter = writer;
        return Task.Delay(Timeout.Infinite, stop);
    }

    private async Task<string> Read(TimeProvider time, CancellationToken stop)
    {
        var end = _beginReading();
        Reading = new("reading", stop);
        await Reading.Hold(time);
        return end();
    }
}
