using System.Net;

namespace CharConsole.Tests;

/// <summary>What a test can rely on, and the mistakes that it must be able to see.</summary>
public sealed class TestPanelTests
{
    [Fact]
    public void It_waits_for_an_action_that_does_real_work()
    {
        using var folder = new Folder();
        var panel = MenuOf(new ActionItem("Save", async stop =>
        {
            await Task.Delay(50, stop);
            await File.WriteAllTextAsync(folder["saved"], "yes", stop);
        }));
        panel.Patience = Timeout.InfiniteTimeSpan;

        panel.Press(Enter);

        Assert.Equal("yes", File.ReadAllText(folder["saved"]));
        panel.Shows(">Save         OK");
    }

    [Fact]
    public void It_follows_an_action_through_real_work_and_the_fake_clock_by_turns()
    {
        var steps = new List<double>();
        var panel = new TestPanel((options, test) =>
        {
            options.RefreshInterval = null;
            options.Menu = new Menu(new ActionItem("Blink", async stop =>
            {
                for (var step = 0; step < 3; step++)
                {
                    await Task.Delay(Seconds(0.25), test.Time, stop);
                    await Task.Delay(5, stop);
                    steps.Add(test.Time.GetUtcNow().TimeOfDay.TotalSeconds % 60);
                }
            }));
        })
        {
            Patience = Timeout.InfiniteTimeSpan,
        };

        panel.Press(Enter);
        panel.Shows(">Blink       ...");
        panel.Advance(Seconds(10));

        Assert.Equal([0.25, 0.5, 0.75], steps);
    }

    [Fact]
    public void Its_errors_have_what_an_action_threw_after_a_real_wait()
    {
        var panel = MenuOf(new ActionItem("Sync", async () =>
        {
            await Task.Delay(20);
            throw new IOException("offline");
        }));
        panel.Press(Enter);
        Assert.Equal("offline", Assert.Single(panel.Errors).Message);
    }

    [Fact]
    public void Its_errors_have_what_a_setter_threw()
    {
        var panel = MenuOf(
            new ToggleItem("Fan", () => false, _ => throw new IOException("no fan")) { Apply = (_, _) => throw new IOException() });
        panel.Press(Enter);
        Assert.Equal("no fan", Assert.Single(panel.Errors).Message);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(20)]
    public void An_async_setter_that_throws_is_reported_and_aborts_nothing(int milliseconds)
    {
        var panel = MenuOf(new ToggleItem("Fan", () => false, async _ =>
        {
            await Task.Delay(milliseconds);
            throw new IOException("no fan");
        }));

        panel.Press(Enter);

        panel.Shows("   Fan failed", "     no fan");
        Assert.IsType<IOException>(Assert.Single(panel.Errors));
    }

    [Fact]
    public void An_async_setter_shows_that_it_runs_and_Apply_follows_it()
    {
        var order = new List<string>();
        var panel = new TestPanel((options, test) => options.Menu = new Menu(new ToggleItem("Fan", () => order.Count > 0, async _ =>
        {
            await Task.Delay(Seconds(1), test.Time);
            order.Add("set");
        })
        {
            Apply = (_, _) => Task.Run(() => order.Add("applied"), Stop),
        }));

        panel.Press(Enter);
        panel.Shows(">Fan         ...");
        panel.Advance(Seconds(1));

        panel.Shows(">Fan          On");
        Assert.Equal(["set", "applied"], order);
    }

    [Fact]
    public void An_async_void_method_that_a_widget_starts_aborts_nothing()
    {
        var started = false;
        var panel = ScreenOf(new Text(() =>
        {
            if (!started)
            {
                started = true;
                Fetch();
            }

            return "alive";
        }));

        Eventually.Equal("offline", () => panel.Errors.Single().Message);
        panel.Shows("alive");

        static async void Fetch()
        {
            await Task.Yield();
            throw new IOException("offline");
        }
    }

    [Fact]
    public void Showing_an_unknown_screen_names_the_known_ones()
    {
        var panel = new TestPanel(options => options.Screens = [new Screen("a") { Name = "first" }, new Screen("b") { Name = "last" }]);
        panel.Press(Down);

        panel.Panel.Show("lats");

        panel.Shows("b");
        Assert.Equal("There is no screen named \"lats\" to show; the names are first, last.", Assert.Single(panel.Errors).Message);
    }

    [Fact]
    public void A_step_of_0_is_refused() => IsRefused(new NumberItem<int>("It", () => 1, Never) { Step = 0 }, " its step is 0");

    [Fact]
    public void A_range_that_is_the_wrong_way_round_is_refused() =>
        IsRefused(new NumberItem<int>("It", () => 1, Never) { Min = 200 }, "min is over max");

    [Fact]
    public void A_choice_of_nothing_is_refused() => IsRefused(new ChoiceItem<string>("It", () => "", Never), "   no options");

    [Fact]
    public void An_IPv6_address_is_never_made_IPv4() =>
        IsRefused(new IpAddressItem("It", () => IPAddress.IPv6Loopback, Never), "    not IPv4");

    [Fact]
    public void A_ticker_with_a_step_of_0_says_so_and_scrolls_at_the_usual_pace()
    {
        var panel = ScreenOf(new Ticker("abcdefghijklmnopqrst") { Step = TimeSpan.Zero });
        panel.Advance(Seconds(1.3));
        panel.Shows("bcdefghijklmnopq");
        Assert.StartsWith("A ticker's Step must be above 0", panel.Errors[0].Message);
    }

    private static void Never<T>(T value) => Assert.Fail($"It was set to {value}.");

    private static void IsRefused(MenuItem item, string reason)
    {
        var panel = MenuOf(item);
        panel.Press(Enter);
        panel.Shows("   It failed", reason);
        Assert.Equal(reason.Trim(), Assert.Single(panel.Errors).Message);
    }
}
