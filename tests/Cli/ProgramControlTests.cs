using System.Text.RegularExpressions;
using CharConsole.Service.Io;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace CharConsole.Tests.Cli;

/// <summary>The real commands against a C# program that has a control socket.</summary>
public sealed class ProgramControlTests : IDisposable
{
    private readonly Sandbox _cli = new();
    private readonly EmulatedBoard _board = new(new(DisplayModel.Lcd1602), new Pcf8574Bus());
    private readonly IHost _host;

    public ProgramControlTests()
    {
        var builder = Host.CreateEmptyApplicationBuilder(new());
        builder.Services.AddSingleton(new Computer(_board, true));
        builder.Services.AddCharConsole(Describe).WithControlSocket(_cli.Folder["run/radio.sock"]);
        _host = builder.Build();
        _host.Start();
    }

    public void Dispose()
    {
        _host.StopAsync().Wait();
        _host.Dispose();
        _cli.Dispose();
    }

    [Fact]
    public void Set_changes_a_setting_and_get_reads_it_and_a_source()
    {
        Assert.Equal((0, "", ""), Run("set", "volume", "55"));
        Assert.Equal((0, "55\n", ""), Run("get", "volume"));
        Shows("Volume 55");
        Eventually.Equal((0, "21.5\n", ""), () => Run("get", "room"));
    }

    [Theory]
    [InlineData("set volume 101", "volume must be at most 100")]
    [InlineData("set volume 13", "volume failed, and is as it was: the amplifier is off")]
    [InlineData("key ply", "ply is not a key that anything is bound to; did you mean play?")]
    public void What_is_refused_or_fails_is_status_2_with_the_cause(string arguments, string cause)
    {
        Assert.Equal((2, "", $"charconsole: {cause}\n"), Run(arguments.Split(' ')));
        Assert.Equal("40\n", Run("get", "volume").Out);
    }

    [Fact]
    public void Key_and_notify_reach_the_display_and_status_describes_it()
    {
        Assert.Equal((0, "", ""), Run("key", "play"));
        Shows("Playing");
        Assert.Equal((0, "", ""), Run("notify", "Hello", "--for", "1h"));
        Shows("     Hello");
        Eventually.Equal(
            """
            panel    radio
            display  HD44780 16x2 at BUS: connected
            writes   N
            repairs  0
            source   room: ok
            |     Hello      |
            |                |

            """,
            () => Regex.Replace(Run("status").Out, @"(?<=writes   )[1-9]\d*", "N").Replace($"{new Pcf8574Bus()}", "BUS"));
    }

    [Fact]
    public async Task Attach_prints_each_frame_and_the_farewell()
    {
        using var viewer = new RunningCommand();
        viewer.Variables["CHARCONSOLE_SOCKET"] = _cli.Folder["run/radio.sock"];
        viewer.Start("attach");
        Eventually.Equal("|Volume 40       |\n|                |\n", () => viewer.Output);
        Run("set", "volume", "7");
        Eventually.True(() => viewer.Output.Contains("|Volume 7        |"));

        await _host.StopAsync(TestContext.Current.CancellationToken);
        Assert.Equal(0, viewer.Wait());
        Assert.EndsWith("|Bye             |\n|                |\n", viewer.Output);
        Assert.Equal("charconsole: the panel named radio has stopped\n", viewer.Errors);
    }

    private static void Describe(PanelOptions panel)
    {
        panel.Name = "radio";
        panel.Bus = new Pcf8574Bus();
        panel.RepairInterval = null;
        panel.RefusesUnknownKeys = true;
        var volume = panel.AddSetting("volume", 40, new() { Max = 100, Apply = SendVolume });
        panel.AddSource("room", _ => Task.FromResult(21.5), every: TimeSpan.FromHours(1));
        panel.Screens = [new Screen(new Row("Volume ", () => $"{volume.Value}"))];
        panel.Keys["play"] = new ScreenItem("Play", new Screen("Playing"));
        panel.Farewell = new Screen("Bye");
    }

    private static Task SendVolume(int volume, CancellationToken stop) =>
        volume == 13 ? throw new PanelException("the amplifier is off") : Task.CompletedTask;

    private (int Status, string Out, string Error) Run(params string[] arguments) => _cli.Run([.. arguments, "--panel", "radio"]);

    private void Shows(string row) => Eventually.Equal(row, () => _board.Snapshot().Rows[0].TrimEnd());
}
