using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Time.Testing;

namespace CharConsole.Tests;

/// <summary>A real host with its threads, on a fake clock.</summary>
internal sealed class RunningHost : IDisposable
{
    private readonly IHost _host;

    public RunningHost(Action<HostApplicationBuilder> add)
    {
        var builder = Host.CreateEmptyApplicationBuilder(new());
        builder.Logging.AddProvider(Log).AddFilter("Microsoft", LogLevel.None);
        builder.Services.AddSingleton<TimeProvider>(Time);
        add(builder);
        _host = builder.Build();
        try
        {
            _host.Start();
        }
        catch
        {
            _host.Dispose();
            throw;
        }
    }

    public FakeTimeProvider Time { get; } = new();

    public RecordedLog Log { get; } = new();

    public IServiceProvider Services => _host.Services;

    public Panel Panel => Services.GetRequiredService<Panel>();

    /// <summary>A host whose one panel is on a display that takes anything.</summary>
    public static RunningHost Of(Action<PanelOptions> describe) => new(builder => builder.Services.AddCharConsole(panel =>
    {
        panel.CustomDisplay = new Blackboard();
        describe(panel);
    }));

    /// <summary>Waits for a panel to show these rows, less trailing spaces.</summary>
    public static void Shows(Panel panel, params string[] rows) =>
        Eventually.Equal(rows, () => panel.GetStatusAsync().Result.Rows.Select(row => row.TrimEnd()).ToArray());

    public void Shows(params string[] rows) => Shows(Panel, rows);

    public Task StopAsync() => _host.StopAsync();

    public void Dispose() => _host.Dispose();
}

/// <summary>A 16x2 display that remembers its first row and its light.</summary>
internal sealed class Blackboard() : CharacterDisplay(16, 2)
{
    private readonly byte[] _top = new byte[16];

    public string Top => System.Text.Encoding.Latin1.GetString(_top).TrimEnd();

    public Light Light { get; private set; }

    public int Opened { get; private set; }

    protected override void Open() => Opened++;

    protected override void Write(int column, int row, ReadOnlySpan<byte> codes) =>
        codes.CopyTo(row == 0 ? _top.AsSpan(column) : new byte[16]);

    protected override void SetLight(Light light) => Light = light;
}
