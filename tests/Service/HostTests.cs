using CharConsole.Service.Io;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace CharConsole.Tests.Service;

/// <summary>The hosted service with its real threads, on an emulated board.</summary>
public sealed class HostTests : IDisposable
{
    private readonly EmulatedBoard _board = new(new(DisplayModel.Lcd1602), new Pcf8574Bus());
    private readonly RecordedLog _log = new();
    private readonly Window _window = new();
    private IHost _host;

    private Panel Panel => _host.Services.GetRequiredService<Panel>();

    private string Row => _board.Snapshot().Rows[0].TrimEnd();

    public void Dispose() => _host?.Dispose();

    [Fact]
    public async Task It_draws_on_a_refresh_from_another_thread_and_goes_dark_when_it_stops()
    {
        var text = "first";
        await Start(options => options.Screens = [new(new Text(() => text))]);
        Eventually.Equal("first", () => Row);
        text = "second";
        Panel.Refresh();
        Eventually.Equal("second", () => Row);
        await Stop();
        Assert.Equal((false, false), (_board.Snapshot().IsOn, _board.Snapshot().Backlight));
        Assert.Empty(_board.Chip.Violations);
    }

    [Fact]
    public async Task A_host_that_is_disposed_without_a_stop_still_goes_dark()
    {
        await Start(options => options.Screens = [new("lit")]);
        Eventually.Equal("lit", () => Row);
        _host.Dispose();
        Assert.False(_board.Snapshot().IsOn);
    }

    [Fact]
    public async Task A_farewell_is_left_up()
    {
        await Start(options => options.Farewell = new("Goodbye"));
        await Stop();
        _board.Snapshot().Shows("Goodbye");
    }

    [Fact]
    public async Task A_stuck_bus_drops_frames_and_delays_no_key()
    {
        using var unstuck = new ManualResetEventSlim();
        var (count, sent) = (0, new List<Write>());
        _board.OnTransfer = () => unstuck.Wait();
        _board.Chip.Written += sent.Add;
        await Start(
            options => options.Screens = [.. Enumerable.Range(0, 100).Select(page => new Screen(new Text(() => $"page {count = page}")))]);
        for (var page = 1; page < 100; page++)
        {
            Panel.Press(Key.Down);
            Eventually.Equal(page, () => count);
        }

        unstuck.Set();
        Eventually.Equal("page 99", () => Row);
        await Stop();
        Assert.InRange(sent.Count(write => write.Register == Register.Data), 6, 20);
    }

    [Fact]
    public async Task An_action_that_blocks_holds_up_nothing_and_is_cancelled_at_the_stop()
    {
        var cancelled = false;
        await Start(options => options.Menu = new(new ActionItem("Block", stop => Task.FromResult(cancelled = stop.WaitHandle.WaitOne()))));
        Panel.Press(Key.Enter);
        Eventually.Equal(">Block       ...", () => Row);
        await Stop();
        Eventually.True(() => cancelled);
    }

    [Fact]
    public async Task A_widget_that_keeps_throwing_is_logged_once()
    {
        var calls = 0;
        await Start(options => options.Screens = [new(new Text(() => throw new IOException($"sensor {calls++}")))]);
        Eventually.True(() =>
        {
            Panel.Refresh();
            return calls > 3;
        });
        await Stop();
        Assert.Equal("A widget or condition failed: sensor 0", Assert.Single(_log.Lines, line => line.Contains("failed")));
    }

    [Fact]
    public async Task An_input_that_is_missing_is_logged_once_and_spares_the_panel()
    {
        await Start(options => (options.Screens, options.Inputs) = ([new("fine")], [new EvdevInput("/no/such/event")]));
        Eventually.Equal("fine", () => Row);
        Eventually.Equal(1, () => _log.Lines.Count(line => line.StartsWith("Cannot read", StringComparison.Ordinal)));
        Assert.Contains("Cannot read /no/such/event: No such file or directory. Trying again every second.", _log.Lines);
        await Stop();
    }

    [Theory]
    [InlineData(PanelOutput.Auto, true, null, true, false)]
    [InlineData(PanelOutput.Auto, false, null, false, true)]
    [InlineData(PanelOutput.Auto, false, "/dev/i2c-1", true, false)]
    [InlineData(PanelOutput.Hardware, false, null, true, false)]
    [InlineData(PanelOutput.Preview, true, "/dev/i2c-1", false, true)]
    [InlineData(PanelOutput.Mirror, false, null, true, true)]
    public async Task A_desktops_bus_is_written_only_on_purpose(
        PanelOutput output, bool embedded, string device, bool written, bool previewed)
    {
        await Start(
            options => (options.Output, options.Bus, options.Screens) = (output, new Pcf8574Bus { Device = device }, [new("Hello")]),
            embedded);
        await Stop();
        Assert.Equal((written, previewed), (_board.Calls > 0, _window.Row == "Hello"));
    }

    [Fact]
    public async Task A_device_that_does_not_open_falls_back_to_the_preview_and_says_why()
    {
        var spiOnly = new EmulatedBoard(new(DisplayModel.Smr1602A), new SpiBus());
        await Start(options => options.Screens = [new("Hello")], board: spiOnly);
        await Stop();
        Assert.Equal("Hello", _window.Row);
        Assert.Contains(
            _log.Lines, line => line.StartsWith("Not using hardware: /dev/i2c-1 does not exist; enable I2C", StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_window_that_cannot_close_does_not_hold_up_the_stop()
    {
        var terminal = new TaskCompletionSource();
        _window.Closing = terminal.Task;
        await Start(options => options.Output = PanelOutput.Preview);

        var stopping = Stop();
        Eventually.True(() => stopping.IsCompletedSuccessfully);
        terminal.SetResult();
    }

    [Fact]
    public async Task A_pin_used_twice_stops_the_start()
    {
        var error = await Assert.ThrowsAsync<ArgumentException>(
            () => Start(options => options.Inputs = [new Knob(20, 21), new Button(Key.Back, 21)]));
        Assert.Equal("The panel cannot start: pin 21 is used for both encoder b and button back.", error.Message);
    }

    private Task Start(Action<PanelOptions> configure, bool embedded = true, IBoard board = null)
    {
        var builder = Host.CreateEmptyApplicationBuilder(new());
        builder.Logging.AddProvider(_log).AddFilter("Microsoft", LogLevel.None);
        builder.Services.AddSingleton(new Computer(board ?? _board, embedded)).AddSingleton<IPreview>(_window).AddCharConsole(options =>
        {
            (options.Bus, options.RefreshInterval) = (new Pcf8574Bus(), null);
            configure(options);
        });
        return (_host = builder.Build()).StartAsync();
    }

    private Task Stop() => _host.StopAsync();

    private sealed class Window : IPreview
    {
        public string Row { get; private set; }

        public Task Closing { get; set; } = Task.CompletedTask;

        public bool IsAvailable => true;

        public void Show(Glass glass, Traffic traffic) => Row = glass.Rows[0].TrimEnd();

        public void Run(string title, Action<KeyPress> press, CancellationToken stop)
        {
            stop.WaitHandle.WaitOne();
            Closing.Wait(CancellationToken.None);
        }
    }
}
