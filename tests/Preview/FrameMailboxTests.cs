using CharConsole.Preview;
using CharConsole.Preview.Drawing;
using CharConsole.Preview.Logs;
using CharConsole.Preview.Window;
using static CharConsole.Tests.Make;
using static CharConsole.Tests.Preview.PreviewFixtures;

namespace CharConsole.Tests.Preview;

public sealed class FrameMailboxTests
{
    private readonly FrameMailbox _feed = new();
    private readonly LogLines _log = new();

    [Fact]
    public void Only_the_newest_frame_is_kept()
    {
        _feed.Put(Glass(Lcd0801, "stale"), default);
        _feed.Put(Glass(DisplayModel.Lcd1602, "fresh"), default);
        At(0).Glass.Shows("fresh");
    }

    [Fact]
    public void Time_does_not_change_a_scene_without_a_blinking_cursor()
    {
        _feed.Put(Glass(Lcd0801, frame => frame.Cursor = new(0, 0, CursorStyle.Underline)), default);
        Assert.Equal(At(0), At(500));
    }

    [Fact]
    public void A_cursor_blinks_at_the_controllers_rate()
    {
        _feed.Put(Glass(Lcd0801, frame => frame.Cursor = new(0, 0, CursorStyle.Blink)), default);
        Assert.Equal([true, true, false, true], new[] { 0, 409, 410, 820 }.Select(time => At(time).BlinkLit));
    }

    [Fact]
    public void Without_a_terminal_the_preview_takes_frames_and_opens_nothing()
    {
        var preview = new TerminalPreview(null);
        preview.Show(Glass(Lcd0801), default);
        preview.Run("title", _ => Assert.Fail(), TestContext.Current.CancellationToken);
        preview.Show(Glass(Lcd0801), default);
        Assert.False(preview.IsAvailable);
    }

    private Scene At(int milliseconds) => _feed.SceneAt(Ms(milliseconds), "title", _log.Snapshot);
}
