using System.Net.Sockets;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Options;

namespace CharConsole.Tests;

public sealed class HostingTests
{
    [Fact]
    public void The_hardware_comes_from_configuration_under_the_names_of_TOML()
    {
        var options = Configured("""
            {
              "Display": { "Model": "lcd2004", "bus": "gpio", "repair": false, "pins": { "rs": 25, "e": 24, "data": [23, 17, 18, 22] } },
              "Input": { "encoder": { "a": 20, "b": 21, "reverse": true }, "evdev": ["/dev/input/event3"] },
              "Output": "Mirror"
            }
            """);

        Assert.Equal(DisplayModel.Lcd2004, options.Display);
        Assert.Equal("GPIO (RS 25, E 24, DB4 23, DB5 17, DB6 18, DB7 22)", $"{options.Bus}");
        Assert.Equal(["encoder a on GPIO 20, encoder b on GPIO 21", "/dev/input/event3"], options.Inputs.Select(input => $"{input}"));
        Assert.True(((Knob)options.Inputs[0]).Reverse);
        Assert.Equal((null, PanelOutput.Mirror), (options.RepairInterval, options.Output));
    }

    [Fact]
    public void The_environment_overrides_a_file()
    {
        Environment.SetEnvironmentVariable("HOSTING_TESTS_PANEL__DISPLAY__ADDRESS", "0x3F");
        var options = Configured("""{ "display": { "model": "lcd1602", "bus": "pcf8574", "address": 39 } }""", "HOSTING_TESTS_");
        Assert.Equal("PCF8574 on /dev/i2c-1, address 0x3F", $"{options.Bus}");
    }

    [Theory]
    [InlineData(
        """{ "dispaly": { "model": "lcd1602" } }""",
        "Panel:dispaly: dispaly is not a key of a panel's configuration; did you mean display?")]
    [InlineData(
        """{ "display": { "model": "lcd1602", "Adress": 1 } }""",
        "Panel:display:Adress: adress is not a key of [display]; did you mean address?")]
    [InlineData(
        """{ "display": { "model": "lcd1620" } }""", "Panel:display:model: \"lcd1620\" is not a known model; did you mean lcd1602?")]
    [InlineData(
        """{ "display": { "model": "lcd1602", "farewell": "Bye" } }""",
        "Panel:display:farewell: a farewell is not hardware; set PanelOptions.Farewell")]
    [InlineData(
        """{ "input": { "buttons": { "up": 5, "down": 5 } } }""",
        "Panel:input:buttons:up: pin 5 is used twice: for up here, and for down at Panel:input:buttons:down")]
    [InlineData("\"lcd1602\"", "Panel: panel must be a table, not \"lcd1602\"")]
    public void A_key_that_is_not_understood_is_an_error_that_names_it(string json, string message) =>
        Assert.Equal(message, Assert.Throws<PanelException>(() => Configured(json)).Message);

    [Fact]
    public void Configure_and_AddCharConsole_describe_one_panel_in_order()
    {
        using var host = new RunningHost(builder =>
        {
            builder.Services.Configure<PanelOptions>(options => options.Screens.Add(new Screen("before")));
            builder.Services.AddCharConsole(options => options.Footer = "added");
            builder.Services.AddCharConsole(options => options.CustomDisplay = new Blackboard());
            builder.Services.Configure<PanelOptions>(options => options.Footer = "after");
        });

        host.Shows("before", "after");
        Assert.Single(host.Services.GetServices<IHostedService>());
    }

    [Fact]
    public void Two_named_panels_run_in_one_host_each_with_its_own_keys()
    {
        using var host = new RunningHost(builder =>
        {
            foreach (var name in new[] { "front", "rear" })
            {
                builder.Services.AddCharConsole(name).Configure(options => options.CustomDisplay = new Blackboard()).WithPreview();
                builder.Services.Configure<PanelOptions>(name, options => options.Screens = [new(options.Name), new("second")]);
            }
        });
        var front = host.Services.GetRequiredKeyedService<Panel>("front");
        var rear = host.Services.GetRequiredKeyedService<Panel>("rear");

        rear.Press(Down);

        RunningHost.Shows(rear, "second", "");
        RunningHost.Shows(front, "front", "");
    }

    [Fact]
    public async Task A_reload_keeps_an_unchanged_display_and_a_failed_one_keeps_the_panel()
    {
        var display = new Blackboard();
        var version = 1;
        using var host = RunningHost.Of(options =>
        {
            options.Output = PanelOutput.Hardware;
            options.CustomDisplay = display;
            options.Screens = [new Screen($"Version {version}")];
            options.Inputs = version == 3 ? [new Knob(1, 1)] : [];
        });

        version = 2;
        await host.Panel.ReloadAsync();
        version = 3;
        await Assert.ThrowsAsync<ArgumentException>(host.Panel.ReloadAsync);

        Eventually.Equal("Version 2", () => display.Top);
        Assert.Equal(1, display.Opened);
    }

    [Fact]
    public async Task A_getter_that_blocks_is_logged_and_does_not_hold_up_the_stop()
    {
        using var entered = new ManualResetEventSlim();
        var unblocked = new TaskCompletionSource();
        var display = new Blackboard();
        using var host = RunningHost.Of(options =>
        {
            options.CustomDisplay = display;
            options.Screens = [new Screen("fine"), new Screen(new Text(ReadSensor)) { Name = "sensor" }];
        });
        Eventually.Equal("fine", () => display.Top);
        host.Panel.Press(Down);
        entered.Wait(Stop);

        host.Time.Advance(Seconds(5));
        await host.StopAsync();

        Assert.Equal(
            [
                "The panel has been stuck for 5 s in a Text of screen \"sensor\". What runs on its thread must not block.",
                "The panel is stuck in a Text of screen \"sensor\", and stops without waiting for it.",
            ],
            host.Log.Lines[1..]);
        Assert.Equal(("", Light.Off), (display.Top, display.Light));
        unblocked.SetResult();

        string ReadSensor()
        {
            entered.Set();
            unblocked.Task.Wait();
            return "";
        }
    }

    [Fact]
    public void A_setter_that_blocks_is_named_and_so_is_its_return()
    {
        using var entered = new ManualResetEventSlim();
        using var unblocked = new ManualResetEventSlim();
        using var host = RunningHost.Of(options => options.Menu = new Menu(new ToggleItem("Pump", () => false, _ =>
        {
            entered.Set();
            unblocked.Wait();
        })));
        host.Panel.Press(Enter);
        entered.Wait(Stop);

        host.Time.Advance(Seconds(8));
        unblocked.Set();

        Eventually.Equal("The panel is going again, after 8 s.", () => host.Log.Lines[^1]);
        Assert.Contains("stuck for 5 s in the item \"Pump\" of the menu.", host.Log.Lines[^2]);
    }

    [Fact]
    public async Task An_action_may_clean_up_for_as_long_as_the_host_allows()
    {
        var cleaning = new TaskCompletionSource();
        var clean = new TaskCompletionSource();
        using var host = RunningHost.Of(options => options.Menu = new Menu(new ActionItem("Park", async stop =>
        {
            await Task.Delay(Timeout.Infinite, stop).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            cleaning.SetResult();
            await clean.Task;
        })));
        host.Panel.Press(Enter);
        host.Shows(">Park        ...", "");

        var stopping = host.StopAsync();
        await cleaning.Task;

        // Longer than the second that 0.1.0 allowed.
        await Assert.ThrowsAsync<TimeoutException>(() => stopping.WaitAsync(Seconds(1.5), Stop));
        clean.SetResult();
        await stopping;
        Assert.DoesNotContain(host.Log.Lines, line => line.Contains("Park"));
    }

    [Fact]
    public async Task An_action_that_outlasts_the_hosts_timeout_is_named()
    {
        using var host = new RunningHost(builder =>
        {
            builder.Services.Configure<HostOptions>(options => options.ShutdownTimeout = Seconds(0.1));
            builder.Services.AddCharConsole(options =>
            {
                options.CustomDisplay = new Blackboard();
                options.Menu = new Menu(new ActionItem("Park", () => new TaskCompletionSource().Task));
            });
        });
        host.Panel.Press(Enter);
        host.Shows(">Park        ...", "");

        await host.StopAsync();

        Assert.Equal("Park was still running when the host's time for stopping ran out.", host.Log.Lines[^1]);
    }

    [Fact]
    public async Task A_display_that_is_in_use_is_caught_by_name_or_waited_for()
    {
        // No such device is ever opened, but its name is claimed as a real one's is.
        var device = $"/no/such/{Guid.NewGuid()}";
        using var rival = new Socket(
            AddressFamily.Unix, SocketType.Stream, ProtocolType.Unspecified);
        rival.Bind(new UnixDomainSocketEndPoint($"\0charconsole:{Path.GetFileName(device)}:39"));

        Assert.Throws<DisplayInUseException>(() => Start(waits: false));
        Assert.Throws<DisplayInUseException>(() => DisplayDriver.Open(DisplayModel.Lcd1602, new Pcf8574Bus { Device = device }));
        using var waiting = Start(waits: true);
        Eventually.True(() => waiting.Panel.GetStatusAsync().Result.DisplayFault.StartsWith("another process", StringComparison.Ordinal));
        await waiting.StopAsync();

        RunningHost Start(bool waits) => new(builder => builder.Services.AddCharConsole(options =>
        {
            options.Bus = new Pcf8574Bus { Device = device };
            options.Output = PanelOutput.Hardware;
            options.WaitsIfInUse = waits;
        }));
    }

    private static PanelOptions Configured(string json, string variables = "NO_SUCH_PREFIX_")
    {
        using var stream = new MemoryStream(System.Text.Encoding.UTF8.GetBytes($$"""{ "Panel": {{json}} }"""));
        var configuration = new ConfigurationBuilder().AddJsonStream(stream).AddEnvironmentVariables(variables).Build();
        var services = new ServiceCollection().AddOptions();
        services.AddCharConsole(configuration.GetSection("Panel"), _ => { });
        using var provider = services.BuildServiceProvider();
        return provider.GetRequiredService<IOptions<PanelOptions>>().Value;
    }
}
