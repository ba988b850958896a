namespace CharConsole.Tests;

/// <summary>Sources, settings that follow them, and the system's values, from C#.</summary>
public sealed class SourceTests
{
    private readonly List<double> _sent = [];
    private double? _temperature = 21.5;
    private int _readings;
    private SourceWriter<double?> _reports = null!;

    [Fact]
    public void A_slow_sensor_holds_up_no_frame_and_has_no_value_until_it_answers()
    {
        var panel = Thermometer();
        panel.Shows("Room °C", "0 ms");
        panel.Advance(Seconds(0.5));
        panel.Shows("Room °C", "500 ms");
        panel.Advance(Seconds(0.25));
        panel.Shows("Room 21.5°C", "750 ms");
    }

    [Fact]
    public async Task A_sensor_that_fails_has_no_value_says_why_and_is_tried_again_early()
    {
        var panel = Thermometer();
        panel.Advance(Seconds(1));
        _temperature = null;
        panel.Advance(Seconds(5));
        panel.Shows("Room °C", "6000 ms");
        Assert.Equal("CRC error", (await panel.Panel.GetStatusAsync()).SourceFaults["room"]);

        _temperature = 19;
        panel.Advance(Seconds(1.5));
        panel.Shows("Room 19.0°C", "7500 ms");
    }

    [Fact]
    public void A_reading_that_ignores_its_time_limit_fails_and_is_not_piled_on()
    {
        Source<string> source = null!;
        var panel = new TestPanel((options, test) =>
        {
            test.Patience = TimeSpan.Zero;
            source = options.AddSource("stuck", _ => Hang(), every: Seconds(1), new() { TimeLimit = Seconds(2) });
        });
        panel.Advance(Seconds(60));

        Assert.Equal(("timed out after 2s", 1), (source.Error, _readings));

        Task<string> Hang()
        {
            _readings++;
            return new TaskCompletionSource<string>().Task;
        }
    }

    [Fact]
    public async Task A_reload_keeps_a_sources_value_and_its_timing()
    {
        var panel = Thermometer();
        panel.Advance(Seconds(1));
        await panel.Panel.ReloadAsync();
        panel.Advance(Seconds(3));

        panel.Shows("Room 21.5°C", "4000 ms");
        Assert.Equal(1, _readings);
    }

    [Fact]
    public void A_source_on_show_is_read_again_after_an_action_and_when_its_arguments_change()
    {
        var panel = new TestPanel(options =>
        {
            var city = options.AddSetting("city", "Rome", new() { Options = ["Rome", "Oslo"] });
            var weather = options.AddSource(
                "weather",
                _ => Task.FromResult($"{city.Value} {++_readings}"),
                Timeout.InfiniteTimeSpan,
                new() { Arguments = () => city.Value });
            options.Screens = [new Screen(new Text(() => weather.Value))];
            options.Keys["c"] = new ChoiceItem<string>("City", city);
            options.Keys["a"] = new ActionItem("Act", () => { });
        });
        panel.Shows("Rome 1");
        panel.Press("c");
        panel.Shows("Oslo 2");
        panel.Press("a");
        panel.Shows("Oslo 3");
    }

    [Fact]
    public void A_stream_that_ends_is_restarted_ever_more_slowly_until_a_run_lasts()
    {
        var starts = new List<double>();
        var panel = new TestPanel((options, test) =>
        {
            var began = test.Time.GetTimestamp();
            options.AddStream<string>("s", (_, stop) =>
            {
                starts.Add(test.Time.GetElapsedTime(began).TotalSeconds);
                return Task.Delay(Seconds(starts.Count == 8 ? 60 : 0), test.Time, stop);
            });
        });
        panel.Advance(Seconds(154));

        Assert.Equal([0, 1, 3, 7, 15, 31, 61, 91, 152, 154], starts);
    }

    [Fact]
    public void Late_echoes_of_a_spin_do_not_pull_the_knob_back()
    {
        var panel = Thermostat();
        for (var detent = 0; detent < 4; detent++)
        {
            panel.Press(Clockwise);
            if (detent > 0)
            {
                _reports.Write(_sent[detent - 1]);
            }
        }

        panel.Shows("17");
        Assert.Equal([15.5, 16, 16.5, 17], _sent);
    }

    [Fact]
    public void A_report_that_is_no_echo_is_followed_at_once()
    {
        var panel = Thermostat();
        panel.Press(Clockwise, Clockwise);
        _reports.Write(22);

        panel.Shows("22");
    }

    [Fact]
    public void An_earlier_value_that_the_device_goes_on_holding_is_believed_in_the_end()
    {
        var panel = Thermostat();
        panel.Press(Clockwise, Clockwise);
        _reports.Write(15.5);

        panel.Advance(Seconds(4.9));
        panel.Shows("16");
        panel.Advance(Seconds(0.1));
        panel.Shows("15.5");
    }

    [Fact]
    public async Task The_systems_values_are_typed_for_widgets_and_named_for_the_outside()
    {
        var panel = new TestPanel(options => options.Screens = [new Screen(new Text(() => options.System.GetNetwork("lo")?.Address))]);
        var system = panel.Panel.System;

        Eventually.Equal("127.0.0.1", () => panel.Rows[0].TrimEnd());
        Eventually.True(() => system.Disk?.Total > 0);
        Assert.InRange(system.CpuPercent!.Value, 0, 100);
        Assert.InRange(system.Memory!.Used, 1, system.Memory.Total);
        Assert.Equal($"{system.Memory.Total}", await panel.Panel.InvokeAsync(() => panel.Panel.Values.Get("memory.total").GetText()));
    }

    [Fact]
    public void The_address_and_the_disks_are_those_of_the_lists()
    {
        var system = new TestPanel(_ => { }).Panel.System;

        Eventually.True(() => system.Networks.Any(network => network.Address is not null) == (system.Address is not null));
        Eventually.Equal("/", () => system.Disk?.Mount);
        Eventually.True(() => system.Disks.All(disk => disk.Total == system.GetDisk(disk.Mount)?.Total));
        Assert.Null(system.GetDisk("/no/such/mount"));
    }

    [Theory]
    [InlineData("pump", """{"is_running":true,"litres":[1,2.5]}""")]
    [InlineData("pump.litres[-1]", "2.5")]
    [InlineData("pump.litres.size", "2")]
    [InlineData("pump.colour", null)]
    public async Task A_programs_own_value_is_read_by_a_path(string path, string? text)
    {
        var panel = new TestPanel(options => options.AddValue("pump", () => new { IsRunning = true, Litres = new[] { 1, 2.5 } })).Panel;

        Assert.Equal(text, await panel.InvokeAsync(() => panel.Values.Get(path).GetText()));
    }

    [Fact]
    public void An_action_runner_that_only_notes_descriptions_executes_nothing()
    {
        var noted = new List<string>();
        var reboot = new PanelAction("run: reboot", _ => throw new InvalidOperationException("It was executed."));
        var panel = new TestPanel((options, test) =>
        {
            options.ActionRunner = (action, stop) => Task.Run(() => noted.Add(action.Description), stop);
            options.Menu = new Menu(new ActionItem("Reboot", stop => test.Panel.RunAsync(reboot, stop)));
        });
        panel.Press(Enter);

        panel.Shows(">Reboot       OK");
        Assert.Equal(["run: reboot"], noted);
    }

    // A DS18B20 takes 750 ms over a reading.
    private TestPanel Thermometer() => new((options, test) =>
    {
        var room = options.AddSource("room", ReadAsync, every: Seconds(5));
        var elapsed = new Text(() => $"{test.Panel.Moment.Elapsed.TotalMilliseconds} ms");
        options.Screens = [new Screen(new Row("Room ", () => $"{room.Value:0.0}°C"), elapsed)];

        async Task<double> ReadAsync(CancellationToken stop)
        {
            _readings++;
            await Task.Delay(Seconds(0.75), test.Time, stop);
            return _temperature ?? throw new IOException("CRC error");
        }
    });

    private TestPanel Thermostat() => new(options =>
    {
        var reported = options.AddStream<double?>("reported", (writer, stop) =>
        {
            _reports = writer;
            writer.Write(15);
            return Task.Delay(Timeout.Infinite, stop);
        });
        var target = options.AddSetting("target", 20.0, new()
        {
            Step = 0.5,
            Follow = () => reported.Value,
            Apply = (value, stop) => Task.Run(() => _sent.Add(value), stop),
        });
        options.Screens = [new Screen(new Text(() => $"{target.Value}"))];
        options.Keys["knob"] = new NumberItem<double>("Target", target);
    });
}
