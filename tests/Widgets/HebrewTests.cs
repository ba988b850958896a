using static CharConsole.Tests.Make;

namespace CharConsole.Tests.Widgets;

// Expected rows list the cells from the left, however an editor shows them.
public sealed class HebrewTests
{
    [Theory]
    [InlineData("שלום", "םולש")]
    [InlineData("שָׁלוֹם!", "!םולש")]
    [InlineData("שלום 12:34", "12:34 םולש")]
    [InlineData("חום -5.5°C", "-5.5°C םוח")]
    [InlineData("ב-50%", "50%-ב")]
    [InlineData("שלום Pi 5 לך", "ךל Pi 5 םולש")]
    [InlineData("Hi שלום 42 לך!", "Hi ךל 42 םולש!")]
    [InlineData("שלום (לך)", "(ךל) םולש")]
    [InlineData("שלום a (b)", "a (b) םולש")]
    public void Hebrew_runs_right_to_left_and_digits_and_Latin_keep_their_order(string text, string shown) => Panel(text).Shows(shown);

    [Fact]
    public void Text_that_is_cut_keeps_its_start() => Panel(new Text("אבגדה") { Width = 3 }).Shows("גבא");

    [Fact]
    public void A_wrapped_line_takes_the_direction_of_its_paragraph() =>
        Panel(DisplayModel.Lcd2004, new Text("שלום שלום שלום שלום Pi לך\nPi לך") { Wrap = true })
            .Shows("םולש םולש םולש םולש", "ךל Pi", "Pi ךל");

    [Fact]
    public void A_ticker_starts_at_the_right_and_moves_that_way()
    {
        var panel = Panel(new Ticker("אבגד 12") { Width = 4, Pause = default });
        panel.Shows("דגבא");
        panel.Advance(Ms(900));
        panel.Shows("12 ד");
    }

    [Fact]
    public void The_cursor_of_a_text_editor_is_where_the_next_letter_goes()
    {
        var panel = Opened(new TextItem("שם", () => "אב", _ => { }) { Characters = "אבג" });
        panel.Press(Key.Enter);
        panel.Shows("םש", "↲בא");
        Assert.Equal(new(0, 1, CursorStyle.Underline), panel.Glass.Cursor);
    }

    [Fact]
    public void The_cursor_of_a_number_editor_stays_on_the_last_digit()
    {
        var panel = Opened(new NumberItem<int>("שם", () => 25, _ => { }) { Unit = " דק" });
        panel.Press(Key.Enter);
        panel.Shows("םש", "קד 25");
        Assert.Equal(new(4, 1, CursorStyle.Underline), panel.Glass.Cursor);
    }

    [Fact]
    public void A_cut_value_is_marked_at_its_end() =>
        Opened(new ValueItem("a", () => "b"), new ValueItem("שם", () => "אבגדאבגדאבגדאבגד")).Shows(">a             b", " םש …גבאדגבאדגבא");

    [Fact]
    public void A_steady_frame_allocates_nothing()
    {
        var panel = Panel(new Ticker("שלום שלום שלום שלום 12"), new Text("שלום (12)") { Wrap = true });
        panel.Engine.Step();
        panel.Engine.Step();
        var before = GC.GetAllocatedBytesForCurrentThread();
        panel.Engine.Step();
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    private static TestPanel Opened(params MenuItem[] items) => new(options => options.Menu = new(items));
}
