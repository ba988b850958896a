using CharConsole.Service.Io;
using CharConsole.Service.Storage;
using CharConsole.Widgets.PowerSaving;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Time.Testing;

namespace CharConsole.Tests.Cli;

/// <summary>An L in the first cell of a display that may be upside down.</summary>
public sealed class TurnedWearTests : IDisposable
{
    private static readonly DisplayModel Oled = new(ControllerChip.Us2066, 16, 2);

    private readonly Folder _folder = new();
    private readonly FakeTimeProvider _time = new();
    private bool _isTurned;

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task The_file_has_the_dots_as_they_are_on_the_module_through_reloads_and_restarts()
    {
        using (var host = await Start())
        {
            await Pass(host, hours: 1);
            _isTurned = true;
            await host.Services.GetRequiredService<Panel>().ReloadAsync();
            await Pass(host, hours: 2);
            await host.StopAsync(TestContext.Current.CancellationToken);
        }

        using (var host = await Start())
        {
            await Pass(host, hours: 4);

            // The screensavers draw in the picture's terms.
            var inbox = host.Services.GetRequiredService<Panel>().WorkQueue;
            Eventually.Equal("11111", () => inbox.Invoke(engine => Hours(engine.WearTracker.Wear, 15, 1)[1]).Result);
            await host.StopAsync(TestContext.Current.CancellationToken);
        }

        var wear = WearFile.Read(_folder["hall.16x2.wear.json"], new RecordedLog()).Wear;
        Assert.Equal(["10000", "10000", "10000", "10000", "10000", "10000", "11111", "00000"], Hours(wear, 0, 0));
        Assert.Equal(["00000", "66666", "00006", "00006", "00006", "00006", "00006", "00006"], Hours(wear, 15, 1));
    }

    private static string[] Hours(Wear wear, int column, int row) => [.. Enumerable.Range(0, Dots.Height).Select(
        y => string.Concat(Enumerable.Range(0, Dots.Width).Select(x => wear[column, row, x, y] / TimeSpan.TicksPerHour)))];

    private async Task Pass(IHost host, double hours)
    {
        var loop = host.Services.GetRequiredService<Panel>().WorkQueue;
        await loop.Invoke(_ => true);
        await loop.Invoke(_ => true);
        _time.Advance(TimeSpan.FromHours(hours));
        await loop.Invoke(_ => true);
    }

    private async Task<IHost> Start()
    {
        var builder = Host.CreateEmptyApplicationBuilder(new());
        var board = new EmulatedBoard(new I2cBus(0x3C), Oled.Chip.CreateEmulator(Oled));
        builder.Services.AddSingleton<TimeProvider>(_time).AddSingleton(new Computer(board, true)).AddCharConsole(options =>
        {
            options.Name = "hall";
            options.Display = Oled with { UpsideDown = _isTurned };
            options.Bus = new I2cBus(0x3C);
            options.StateDirectory = _folder.Path;
            options.Screens = [new("L")];
            options.Screensaver = new() { After = Timeout.InfiniteTimeSpan };
        });
        var host = builder.Build();
        await host.StartAsync();
        return host;
    }
}
