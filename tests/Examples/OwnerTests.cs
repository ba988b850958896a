using static CharConsole.Tests.Make;

namespace CharConsole.Tests.Examples;

/// <summary>The blocker and the printer, against servers that answer as Pi-hole 6 and Moonraker are documented to.</summary>
public sealed class OwnerTests : IDisposable
{
    private readonly LiveToml _live = new();

    public void Dispose() => _live.Dispose();

    [Fact]
    public void The_blocker_logs_in_renews_its_session_once_and_pauses_from_its_one_button()
    {
        var (logins, session, blocking, blocked) = (0, "", "enabled", 9112);
        using var server = new WebServer(request => request switch
        {
            { Target: "/api/auth", Method: "POST", Body: """{"password":"p\"w"}""" } =>
                (200, $$$"""{"session":{"sid":"{{{session = $"s+{++logins}="}}}"}}"""),
            _ when request.Headers.GetValueOrDefault("X-FTL-SID") != session => (401, ""),
            { Method: "POST", Body: """{"blocking":false,"timer":300}""" } => (200, blocking = "disabled"),
            { Target: "/api/dns/blocking" } => (200, $$"""{"blocking":"{{blocking}}"}"""),
            _ => (200, $$$"""{"queries":{"blocked":{{{blocked}}},"percent_blocked":0}}"""),
        });
        _live.Folder.Write("password", "p\"w\n");
        _live.Run(Example("blocker", "http://localhost", server).Replace("env = \"PIHOLE_PASSWORD\"", "file = 'password'"));
        _live.Shows("🛡 Blocked  9,112", "            0.0%");
        Eventually.True(() => _live.Panel.Status().SourceFaults.Values.All(fault => fault is null));

        (session, blocked) = ("lapsed", 9113);
        _live.Press("hold_single");
        _live.Shows(">Pause 5 min", " Back          ←");
        _live.Press("hold_single");
        _live.Shows(">Resume", " Back          ←");
        _live.Press("single,hold_single");

        _live.Shows("⏸ Paused   9,113", "            0.0%");
        Assert.Equal(2, logins);
        Assert.Empty(_live.Log.Lines);
    }

    [Fact]
    public void The_printer_starts_the_file_that_was_picked_from_a_changing_list()
    {
        var files = """{"path":"old.gcode","modified":1},{"path":"a b&c.gcode","modified":2}""";
        using var server = new WebServer(request =>
            (200, request.Target.Contains("/files/") ? $$"""{"result":[{{files}}]}""" : Status("ready", "standby")));

        // The clock must not jump past the timeout of a request that is under way.
        _live.Run(Example("printer", "http://localhost:7125", server).Replace("every = \"30s\"", "every = \"2s\""));
        Eventually.Equal("Ready", () => _live.Panel.Rows[3].TrimEnd());
        _live.Press("enter,enter");
        _live.Shows(">a b&c", " old");

        files += """,{"path":"new.gcode","modified":3}""";
        _live.Panel.Advance(Seconds(4));
        Eventually.True(() => _live.Panel.Rows[0].StartsWith(" new", StringComparison.Ordinal));
        _live.Press("enter,clockwise,enter");

        Eventually.True(() => server.Requests.Any(request => $"{request}" == "POST /printer/print/start?filename=a%20b%26c.gcode"));
    }

    [Theory]
    [InlineData("ready", "paused", "Paused")]
    [InlineData("shutdown", "printing", "Shutdown: MCU lost")]
    [InlineData("ready", "complete", "Ready")]
    public void The_printer_is_ready_only_when_Klipper_is(string klipper, string print, string row)
    {
        var file = CharConsole.Config.PanelDefinition.Load(Folder.InRepository("examples/panels/printer.toml"));

        Assert.Equal(row, Toml.Run(file, $"moonraker={Status(klipper, print)}").Rows[3].TrimEnd());
    }

    private static string Status(string klipper, string print) =>
        """{"result":{"status":{"webhooks":{"state":"KLIPPER","state_message":"MCU lost\nOnce"},"print_stats":{"state":"PRINT"}}}}"""
            .Replace("KLIPPER", klipper).Replace("PRINT", print);

    private static string Example(string name, string host, WebServer server) =>
        File.ReadAllText(Folder.InRepository($"examples/panels/{name}.toml")).Replace(host, server.Url);
}
