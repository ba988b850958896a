namespace CharConsole.Tests;

/// <summary>A 16x2 test panel with an LCDproc server on a free port, and no heartbeat unless a test asks for one.</summary>
internal sealed class ServedPanel : IDisposable
{
    private readonly LcdprocServer _server = new();
    private readonly List<LcdprocClient> _clients = [];

    public ServedPanel(Action<PanelOptions> describe = null, Action<LcdprocOptions> configure = null) => Panel = new(options =>
    {
        var lcdproc = new LcdprocOptions { Listen = "127.0.0.1:0", Heartbeat = false };
        describe?.Invoke(options);
        configure?.Invoke(lcdproc);
        _server.AddTo(options, lcdproc);
    });

    public TestPanel Panel { get; }

    /// <summary>One that has said nothing yet.</summary>
    public LcdprocClient Open()
    {
        _clients.Add(new(_server.EndPoint));
        return _clients[^1];
    }

    /// <summary>One that has said hello and these lines, none of which may be refused.</summary>
    public LcdprocClient Connect(params string[] lines)
    {
        var client = Open();
        Assert.DoesNotContain(client.Say(["hello", .. lines]), line => line.StartsWith("huh?", StringComparison.Ordinal));
        return client;
    }

    /// <summary>The lines that make a screen with one string.</summary>
    public static string[] Page(string id, string options = "-name page") =>
        [$"screen_add {id}", $"screen_set {id} {options}", $"widget_add {id} w string", $"widget_set {id} w 1 1 {id}"];

    public void Dispose()
    {
        Assert.All(Panel.Errors, error => Assert.IsType<PanelException>(error));
        _server.Dispose();
        _clients.ForEach(client => client.Dispose());
    }
}
