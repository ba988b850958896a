using CharConsole.Config;
using Microsoft.Extensions.Time.Testing;

namespace CharConsole.Tests;

/// <summary>A panel from TOML on a fake clock, whose sources and actions are real and work in a folder of its own.</summary>
internal sealed class LiveToml : IDisposable
{
    private readonly FakeTimeProvider _time = Toml.Clock();
    private TomlPanel _live;

    public Folder Folder { get; } = new();

    public RecordedLog Log { get; } = new();

    public TestPanel Panel { get; private set; }

    public PanelDefinition Definition => _live.Definition;

    /// <summary>The <see cref="TestPanel.Patience"/> that the panel starts with. Make it zero if a first reading is to hang.</summary>
    public TimeSpan Patience { get; set; } = TimeSpan.FromSeconds(3);

    public void Run(string text)
    {
        var file = PanelDefinition.Load(Folder.Write("live.toml", Toml.WithDisplay(text)));
        Assert.Equal("", $"{file.Diagnostics}");
        _live = new(file, watches: false, _time, Log);
        Panel = new(Describe, _time, Log);
    }

    public void Reload(string text)
    {
        Folder.Write("live.toml", Toml.WithDisplay(text));
        _live.Reload(always: true).Wait();
        Assert.Null(_live.ReloadFault);
    }

    /// <summary>Stops the panel, and starts the same file again on the settings that it has saved.</summary>
    public void Restart()
    {
        Stop();
        Run(File.ReadAllText(Folder["live.toml"]));
    }

    public void Stop()
    {
        Panel?.Patience = TimeSpan.FromSeconds(10);
        Panel?.Stop();
        _live?.Dispose();
    }

    public string FaultOf(string source) => Panel.Status().SourceFaults[source];

    /// <summary>Presses keys, named as `render --keys` has them.</summary>
    public void Press(string keys) => Panel.Press([.. keys.Split(',').Select(key => new KeyPress(key))]);

    /// <summary>Waits for these rows, without their trailing spaces and blank last rows.</summary>
    public void Shows(params string[] rows) => Eventually.Equal(string.Join('\n', rows), () => Panel.Shown());

    /// <summary>The same, as the clock goes on in steps. Returns how far it went.</summary>
    public TimeSpan ShowsInTime(TimeSpan step, params string[] rows)
    {
        var start = _time.GetUtcNow();
        Eventually.Equal(string.Join('\n', rows), () =>
        {
            Panel.Advance(step);
            return Panel.Shown();
        });
        return _time.GetUtcNow() - start;
    }

    public string Read(string file) => File.Exists(Folder[file]) ? File.ReadAllText(Folder[file]).Trim() : null;

    public void Dispose()
    {
        Stop();
        Folder.Dispose();
    }

    private PanelOptions Describe(TestPanel panel)
    {
        panel.Patience = Patience;
        var options = new PanelOptions { Name = "live", StateDirectory = Folder.Path, RefreshInterval = null };
        _live.Describe(options);
        return options;
    }
}
