using CharConsole.Config;
using Microsoft.Extensions.Time.Testing;

namespace CharConsole.Tests;

/// <summary>A panel from TOML on a fake clock, whose sources and actions are real and work in a folder of its own.</summary>
internal sealed class LiveToml : IDisposable
{
    private readonly FakeTimeProvider _time = new(new(2030, 1, 31, 9, 41, 0, TimeSpan.Zero));
    private PanelFile _file;

    public Folder Folder { get; } = new();

    public RecordedLog Log { get; } = new();

    public TestPanel Panel { get; private set; }

    public ValueStore Values => _file.Values;

    public void Run(string text)
    {
        _file = PanelFile.Parse(text.Contains("[display]") ? text : $"{text}\n[display]\nmodel = 'lcd1602'", Folder["live.toml"]);
        Assert.Equal("", $"{_file.Diagnostics}");
        Panel = new(_ => _file.Options, _time, Log);
        Panel.Panel.InvokeAsync(() => _file.Values.Start(new(_time, Log, Panel.Panel.Refresh))).Wait();
    }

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
        _file?.Values.Stop().Wait();
        Folder.Dispose();
    }
}
