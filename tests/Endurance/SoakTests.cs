using CharConsole.Service;
using static CharConsole.Tests.Make;

namespace CharConsole.Tests.Endurance;

public sealed class SoakTests
{
    private const string Text = """
        [display]
        model = "nhd-0420az"
        [values]
        level = 0
        title = ""
        [[screen]]
        name = "home"
        rows = ["Version VERSION", ["Level ", { bar = "level" }], { ticker = "{{ title }}" },
            { sparkline = "level", every = "10m", width = 4 }]
        [[screen]]
        show = "5s"
        rows = [{ big = "{{ now | date: '%H:%M' }}", height = 4 }]
        [[alert]]
        when = "level > 95"
        show = "3s"
        cooldown = "1h"
        rows = ["Too high"]
        [menu]
        items = [{ label = "Level", number = "level" },
            { label = "More", items = [{ label = "Title", text = "title" }, { label = "Fail", run = "x" }] }]
        [screensaver]
        after = "10s"
        wake_every = false
        """;

    // The loop and the bus thread take turns here, on one clock, so that a month takes seconds.
    [Fact]
    public void A_month_of_values_keys_reloads_bus_faults_and_clock_jumps_ends_on_the_right_picture()
    {
        var (random, clock, log, panel) = (new Random(12), new JumpyClock(), new RecordedLog(), new Panel());
        var board = new EmulatedBoard(new(DisplayModel.Nhd0420Az), new Pcf8574Bus());
        using var link = new DisplayLink(
            DisplayModel.Nhd0420Az, new Pcf8574Bus(), new(TimeSpan.FromMinutes(30)), board, clock, new RecordedLog());
        var engine = new PanelEngine(Describe(0, clock), panel, clock, log, action => action(), isTest: true);
        engine.Attach(link, engine.Options);
        while (clock.Elapsed < TimeSpan.FromDays(30))
        {
            Pass(random.Next(4) == 0 ? TimeSpan.FromMinutes(random.Next(120)) : Ms(random.Next(2000)));
            Disturb(random.Next(12));
        }

        board.Plugged = true;
        Reload(-1);
        Set("level", "50");
        Set("title", "The end");
        Pass(TimeSpan.FromHours(1));
        panel.Press(Key.Back);
        panel.Show("home");
        Pass(Seconds(1));
        board.Snapshot().Shows("Version -1", "Level ███████", "The end", "████");
        Assert.All(log.Lines, line => Assert.Equal("Fail failed: as it should", line));

        void Pass(TimeSpan time)
        {
            for (var end = clock.Elapsed + time; ;)
            {
                var wait = new[] { engine.Step(), link.Maintain(), end - clock.Elapsed }.Min().Value;
                if (clock.Elapsed >= end)
                {
                    return;
                }

                clock.Elapsed += wait;
                board.Sleep(wait);
            }
        }

        void Disturb(int kind)
        {
            switch (kind)
            {
                case 0:
                    Set("level", $"{random.Next(101)}");
                    Set("title", string.Concat(random.GetItems<char>("abc éñ♥Ж", random.Next(40))));
                    break;
                case 1:
                    Reload(random.Next(1000));
                    break;
                case 2:
                    ((EmulatedParallelPort)board.Port).Strobe((Register)random.Next(2), (byte)random.Next(256), board.Now);
                    break;
                case 3:
                    board.PowerCycle();
                    board.Plugged = false;
                    Pass(Seconds(3));
                    board.Plugged = true;
                    break;
                case 4:
                    clock.Jump += TimeSpan.FromHours((random.NextDouble() - 0.5) * 1000);
                    break;
                case 5:
                    panel.Notify("Something happened");
                    break;
                default:
                    panel.Press(kind > 9 ? Key.Enter : (Key)random.Next(8));
                    break;
            }
        }

        void Set(string name, string text) => _ = ((Setting)panel.Values.Find(name)).SetTextAsync(text);

        void Reload(int version) => engine.Load(Describe(version, clock));
    }

    private static PanelOptions Describe(int version, TimeProvider clock)
    {
        var options = Toml.Parse(Text.Replace("VERSION", $"{version}")).Options(clock);
        options.ActionRunner = (_, _) => Task.FromException(new PanelException("as it should"));
        return options;
    }

    // A fake clock whose date can also go backwards, as it does when NTP sets it.
    private sealed class JumpyClock : TimeProvider
    {
        public TimeSpan Elapsed { get; set; }

        public TimeSpan Jump { get; set; }

        public override long TimestampFrequency => TimeSpan.TicksPerSecond;

        public override long GetTimestamp() => Elapsed.Ticks;

        public override DateTimeOffset GetUtcNow() => new DateTimeOffset(2030, 1, 1, 0, 0, 0, TimeSpan.Zero) + Elapsed + Jump;
    }
}
