using System.Collections.Concurrent;

namespace CharConsole.Tests;

/// <summary>Widgets, items and inputs that are written outside the library.</summary>
public sealed class OwnPartsTests
{
    [Fact]
    public void A_widget_draws_its_child_and_is_laid_out_by_its_size() =>
        ScreenOf(new Row("<", new Brackets("abc"), ">"), new Brackets(new Bar(() => 50))).Shows("<[abc]>", "[███████       ]");

    [Fact]
    public void A_child_that_throws_marks_only_itself() =>
        ScreenOf(new Row(new Brackets(new Text(() => throw new IOException())), "fine")).Shows("[!]fine");

    [Fact]
    public void A_child_keeps_its_history_while_its_screen_is_out_of_sight()
    {
        var panel = new TestPanel(options => options.Screens = [new Screen("first"), new Screen(new Brackets(new Sparkline(() => 1)))]);
        panel.Advance(Seconds(2));
        panel.Press(Down);
        panel.Shows("[           ███]");
    }

    [Fact]
    public void A_widget_takes_the_keys_that_it_wants_and_leaves_the_rest()
    {
        var panel = new TestPanel(options =>
        {
            options.Screens = [new Screen(new Brackets(new Counter())), new Screen("second")];
            options.Menu = new Menu(new ValueItem("Item", ""));
        });

        panel.Press(Up, Up, "ten");
        panel.Shows("[12]");
        panel.Press("hold_up");
        panel.Shows("[0]");
        panel.Press(Enter);
        panel.Shows(">Item");
        panel.Press("hold_enter", Down);
        panel.Shows("second");
    }

    [Fact]
    public void A_hidden_or_broken_widget_takes_no_keys()
    {
        var panel = new TestPanel(
            options => options.Screens = [new Screen(new Counter { When = () => false }, new Broken()), new Screen("next")]);
        panel.Press(Up);
        panel.Shows("next");
        Assert.Equal("no keys", Assert.Single(panel.Errors).Message);
    }

    [Fact]
    public void A_key_with_a_long_press_acts_when_it_is_let_go_and_never_repeats()
    {
        var pad = new Pad();
        using var host = RunningHost.Of(options =>
        {
            options.Inputs = [pad];
            options.Screens = [new Screen(new Counter())];
        });
        pad.Report(Up, isDown: true);
        host.Time.Advance(Seconds(0.59));
        host.Shows("0", "");
        pad.Report(Up, isDown: false);
        host.Shows("1", "");

        pad.Report(Up, isDown: true);
        host.Time.Advance(Seconds(0.6));
        host.Shows("0", "");
        pad.Report(Up, isDown: false);
        pad.Report("ten", isDown: true);
        host.Shows("10", "");
    }

    [Fact]
    public async Task An_input_that_fails_lets_go_of_its_keys_and_is_tried_again()
    {
        var pad = new Pad();
        using var host = RunningHost.Of(options =>
        {
            options.Inputs = [pad];
            options.Screens = [new Screen(new Counter())];
        });
        pad.Report("ten", isDown: true);

        pad.Fail();
        Eventually.Equal("unplugged", () => host.Panel.GetStatusAsync().Result.InputFaults["Pad"]);
        host.Time.Advance(Seconds(1));
        pad.Report(Up, isDown: true);
        pad.Report(Up, isDown: false);

        host.Shows("11", "");
        host.Time.Advance(Seconds(1));
        Assert.Null((await host.Panel.GetStatusAsync()).InputFaults["Pad"]);
    }

    [Fact]
    public void An_item_has_a_value_opens_a_widget_and_times_out_with_the_menu()
    {
        var panel = new TestPanel(options =>
        {
            options.Screens = [new Screen("home")];
            options.Menu = new Menu(new Tally());
        });
        panel.Press(Enter, Right, Up);
        panel.Shows("1");
        panel.Press(Back);
        panel.Shows(">Tally         1");
        panel.Press(Enter);
        panel.Advance(Seconds(30));
        panel.Shows("home");
    }

    [Fact]
    public void An_editor_of_ones_own_gets_its_label_cancelling_and_Apply()
    {
        var alarm = new TimeOnly(7, 0);
        var applied = new List<TimeOnly>();
        var panel = MenuOf(new HourItem("Alarm", () => alarm, time => alarm = time)
        {
            Apply = (time, _) => Task.Run(() => applied.Add(time), Stop),
        });
        panel.Press(Enter, Up, Back, Enter, Down);
        panel.Shows("Alarm", "06:00");
        Assert.Equal((1, 1), panel.Cursor);

        panel.Press(Enter);

        panel.Shows(">Alarm     06:00");
        Assert.Equal([new(6, 0)], applied);
    }

    [Fact]
    public void A_glyph_goes_in_any_text()
    {
        var panel = new TestPanel(options =>
            options.Menu = new Menu(
                new ValueItem(options.DefineGlyph(new(".....", ".#.#.", "#####", "#####", ".###.", "..#..", ".....")), "")));
        panel.Shows(">♥");
    }

    [Fact]
    public void The_short_forms_compile_and_stay_live()
    {
        var load = 7;
        List<MenuItem> items = [new ValueItem("Version", "1.0")];
        var panel = new TestPanel(options =>
        {
            options.Screens = [new Screen(new Row("CPU ", () => $"{load}%"), new Row(() => $"{load * 2}", " twice"))];
            options.Menu = new Menu(items);
        });

        load = 8;

        panel.Shows("CPU 8%", "16 twice");
        panel.Press(Enter);
        panel.Shows(">Version     1.0");
    }

    private sealed class Brackets : Widget
    {
        public Brackets(Widget child) => Children.Add(child);

        protected override int? PreferredWidth => Children[0].MeasuredWidth + 2;

        protected override void Draw(Canvas canvas)
        {
            var inner = Children[0].MeasuredWidth ?? canvas.Width - 2;
            canvas.Write(0, 0, "[");
            canvas.Slice(1, 0, inner, 1).Draw(Children[0]);
            canvas.Write(inner + 1, 0, "]");
        }
    }

    private sealed class Counter : Widget
    {
        public int Count { get; private set; }

        protected override int? PreferredWidth => Canvas.Measure($"{Count}");

        protected override void Draw(Canvas canvas) => canvas.Write(0, 0, $"{Count}");

        protected override bool TakesLongPress(KeyPress press) => press.Key == Up;

        protected override bool OnKey(KeyPress press)
        {
            int? next = press switch
            {
                { IsLong: true } => 0,
                { Key: Up } => Count + 1,
                { Name: "ten" } => Count + 10,
                _ => null,
            };
            Count = next ?? Count;
            return next is not null;
        }
    }

    private sealed class Broken : Widget
    {
        protected override void Draw(Canvas canvas) => canvas.Write(0, 0, "broken");

        protected override bool OnKey(KeyPress press) => throw new InvalidOperationException("no keys");
    }

    private sealed class Tally() : MenuItem("Tally")
    {
        private readonly Counter _counter = new();

        protected override bool LeadsOn => true;

        protected override string GetValue(Moment moment) => $"{_counter.Count}";

        protected override void Choose(MenuContext menu) => menu.Open(_counter);
    }

    private sealed class HourItem(string label, Func<TimeOnly> get, Action<TimeOnly> set) : SettingItem<TimeOnly>(label, get, set)
    {
        protected override Widget Edit(Draft<TimeOnly> draft) => new Editor(draft);

        private sealed class Editor(Draft<TimeOnly> draft) : Widget
        {
            protected override void Draw(Canvas canvas)
            {
                canvas.Write(0, 0, $"{draft.Value}");
                canvas.ShowCursor(1, 0);
            }

            protected override bool OnKey(KeyPress press)
            {
                draft.Value = draft.Value.AddHours(press.Change);
                if (press.Key == Enter)
                {
                    draft.Accept();
                }

                return press.Key != Back;
            }
        }
    }

    /// <summary>An input whose keys the test works. Each call returns once the input's own thread has made it.</summary>
    [System.Diagnostics.CodeAnalysis.SuppressMessage("Design", "CA1001", Justification = "Its thread may outlast the test.")]
    private sealed class Pad : Input
    {
        private readonly BlockingCollection<(Action<KeyReporter> Act, TaskCompletionSource Done)> _steps = [];

        public void Report(KeyPress key, bool isDown) => Do(keys => keys.Report(key, isDown));

        public void Fail() => Do(_ => throw new IOException("unplugged"));

        protected override void Listen(KeyReporter keys, CancellationToken cancellationToken)
        {
            foreach (var (act, done) in _steps.GetConsumingEnumerable(cancellationToken))
            {
                try
                {
                    act(keys);
                }
                finally
                {
                    done.SetResult();
                }
            }
        }

        private void Do(Action<KeyReporter> act)
        {
            var done = new TaskCompletionSource();
            _steps.Add((act, done));
            Eventually.True(() => done.Task.IsCompleted);
        }
    }
}
