using System.Diagnostics;
using System.Text.Json.Nodes;

namespace CharConsole.Tests;

/// <summary>The amplifier example as a real process. Its volume is a saved setting with bounds and an asynchronous Apply.</summary>
public sealed class KilledProgramTests : IDisposable
{
    private readonly Folder _folder = new();
    private Process _program;

    public void Dispose()
    {
        Kill();
        _folder.Dispose();
    }

    [Fact]
    public void A_change_that_the_menu_has_shown_as_done_survives_kill_9()
    {
        Start();
        Press("enter", "enter", "up", "enter");
        Shows(">Volume       45");

        Kill();
        Start();

        Press("enter");
        Shows(">Volume       45");
    }

    [Fact]
    public void A_change_that_set_has_been_told_of_survives_kill_9_and_a_refused_one_does_not()
    {
        Start();
        Assert.Equal("""{"ok":true}""", Ask("""{"command":"set","name":"volume","value":"70"}"""));
        Assert.Contains("volume must be from 0 to 100", Ask("""{"command":"set","name":"volume","value":"105"}"""));

        Kill();
        Start();

        Shows("Volume 70");
    }

    private void Start()
    {
        var configuration = new DirectoryInfo(AppContext.BaseDirectory);
        var program = Path.Combine(configuration.Parent.Parent.FullName, "Amplifier", configuration.Name, "Amplifier.dll");
        _program = Process.Start(new ProcessStartInfo("dotnet", [program])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            WorkingDirectory = _folder.Path,
            Environment = { ["CHARCONSOLE_STATE_DIR"] = _folder.Path, ["CHARCONSOLE_SOCKET"] = _folder["panel.sock"] },
        });
        Eventually.True(() => TopRow().StartsWith("Volume", StringComparison.Ordinal));
    }

    // On Linux, Process.Kill sends SIGKILL.
    private void Kill()
    {
        using var program = _program;
        _program = null;
        program?.Kill();
        program?.WaitForExit();
    }

    private void Press(params string[] keys) =>
        Assert.All(keys, key => Assert.Equal("""{"ok":true}""", Ask($$"""{"command":"key","key":"{{key}}"}""")));

    private void Shows(string row) => Eventually.Equal(row, TopRow);

    private string TopRow() => ((string)JsonNode.Parse(Ask("""{"command":"status"}"""))["status"]["rows"][0]).TrimEnd();

    private string Ask(string message) => SocketClient.Ask(_folder["panel.sock"], message);
}
