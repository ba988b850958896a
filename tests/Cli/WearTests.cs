using System.Xml.Linq;
using CharConsole.Service.Io;
using CharConsole.Service.Storage;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Time.Testing;

namespace CharConsole.Tests.Cli;

public sealed class WearTests : IDisposable
{
    private static readonly DisplayModel Oled = new(ControllerChip.Ws0010, 8, 1);

    private readonly Sandbox _cli = new();
    private readonly FakeTimeProvider _time = new();
    private TimeSpan _repair = TimeSpan.FromSeconds(10);

    private string WearTracker => _cli.Folder["state/hall.8x1.wear.json"];

    public void Dispose() => _cli.Dispose();

    [Fact]
    public void Format_1_is_drawn_dot_by_dot_with_an_estimate()
    {
        UseFixture();
        var (status, output, _) = _cli.Run("wear", "--svg", _cli.Folder["map.svg"]);
        Assert.Equal(0, status);
        Assert.StartsWith("..@.. ..... ", output);
        Assert.Contains("\n++@++ ..... ", output);
        Assert.EndsWith("Most-worn dot: 500 h, an estimated 1% of the rated 50,000 hours. Least-worn: 0 s.\n", output);
        Assert.Equal(3, XDocument.Load(_cli.Folder["map.svg"]).Root.Elements().Count(element => element.Name.LocalName == "path"));
    }

    [Fact]
    public void With_no_ledger_it_says_where_it_looked()
    {
        var (status, _, error) = _cli.Run("wear");
        Assert.Equal((1, "charconsole: no wear is recorded in state; it is kept while a panel drives a real OLED\n"), (status, error));
    }

    [Fact]
    public async Task A_panel_adds_to_the_ledger_each_hour_and_at_its_stop()
    {
        UseFixture();
        using var host = await Start(PanelOutput.Hardware);
        await Pass(host, hours: 0.9);
        Assert.Equal(500, Hours());
        await Pass(host, hours: 0.1);
        Eventually.Equal(501, Hours);
        await Pass(host, hours: 0.5);
        await host.StopAsync(TestContext.Current.CancellationToken);
        Assert.Equal(501.5, Hours());
    }

    [Fact]
    public async Task A_save_that_failed_is_tried_again()
    {
        UseFixture();
        Directory.CreateDirectory(WearTracker + ".new");
        using var host = await Start(PanelOutput.Hardware);
        await Pass(host, hours: 1);
        await host.Services.GetRequiredService<Panel>().SaveWearAsync();
        Assert.Equal(500, Hours());

        Directory.Delete(WearTracker + ".new");
        await Pass(host, hours: 0.1);
        Eventually.Equal(501, Hours);
    }

    [Fact]
    public async Task A_ledger_that_is_read_late_holds_up_nothing_and_loses_nothing()
    {
        Fifo.Make(WearTracker);
        using var host = await Start(PanelOutput.Hardware);
        await Pass(host, hours: 1);
        await Pass(host, hours: 0.5);

        Fifo.Answer(WearTracker, File.ReadAllText(Folder.InRepository("tests/Fixtures/format-1.wear.json")));
        Eventually.True(() => File.Exists(WearTracker));
        Assert.Equal(501, Hours());
        await Pass(host, hours: 0);
        await host.StopAsync(TestContext.Current.CancellationToken);
        Assert.Equal(501.5, Hours());
    }

    [Fact]
    public async Task A_save_that_hangs_holds_up_neither_a_change_of_hardware_nor_the_stop()
    {
        using var draft = Fifo.MakeFull(WearTracker + ".new");
        using var host = await Start(PanelOutput.Hardware);
        await Pass(host, hours: 1);

        _repair *= 2;
        await host.Services.GetRequiredService<Panel>().ReloadAsync();
        var stopping = host.StopAsync(TestContext.Current.CancellationToken);
        Eventually.True(() => stopping.IsCompletedSuccessfully);
    }

    [Fact]
    public async Task A_change_of_hardware_keeps_the_wear()
    {
        UseFixture();
        using var host = await Start(PanelOutput.Hardware);
        await Pass(host, hours: 0.5);

        _repair *= 2;
        await host.Services.GetRequiredService<Panel>().ReloadAsync();
        await Pass(host, hours: 0);
        await Pass(host, hours: 0.25);
        await host.StopAsync(TestContext.Current.CancellationToken);
        Assert.Equal(500.75, Hours());
    }

    [Fact]
    public async Task A_preview_wears_nothing()
    {
        using var host = await Start(PanelOutput.Preview);
        await Pass(host, hours: 2);
        await host.StopAsync(TestContext.Current.CancellationToken);
        Assert.False(Path.Exists(_cli.Folder["state"]));
    }

    private void UseFixture() =>
        _cli.Folder.Write("state/hall.8x1.wear.json", File.ReadAllText(Folder.InRepository("tests/Fixtures/format-1.wear.json")));

    private double Hours() => TimeSpan.FromTicks(WearFile.Read(WearTracker, new RecordedLog()).Wear.Max).TotalHours;

    private async Task Pass(IHost host, double hours)
    {
        var loop = host.Services.GetRequiredService<Panel>().WorkQueue;
        await loop.Invoke(_ => true);
        _time.Advance(TimeSpan.FromHours(hours));
        await loop.Invoke(_ => true);
    }

    private async Task<IHost> Start(PanelOutput output)
    {
        var builder = Host.CreateEmptyApplicationBuilder(new());
        builder.Services.AddSingleton<TimeProvider>(_time).AddSingleton(new Computer(new EmulatedBoard(new(Oled), new SpiBus()), true))
            .AddCharConsole(options =>
        {
            (options.Name, options.Display, options.Bus, options.Output, options.StateDirectory) =
                ("hall", Oled, new SpiBus(), output, _cli.Folder["state"]);
            (options.Screens, options.Screensaver) = ([new("|")], new() { After = Timeout.InfiniteTimeSpan });
            options.RepairInterval = _repair;
        });
        var host = builder.Build();
        await host.StartAsync();
        return host;
    }
}
