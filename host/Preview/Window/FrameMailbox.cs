using CharConsole.Devices.Emulation;
using CharConsole.Devices.Support;
using CharConsole.Preview.Drawing;

namespace CharConsole.Preview.Window;

/// <summary>Passes the newest frame from the panel's loop to the window's.</summary>
internal sealed class FrameMailbox
{
    // The HD44780's, at its usual 250 kHz.
    private static readonly TimeSpan HalfBlink = TimeSpan.FromMilliseconds(409.6);

    private volatile Entry? _newest;

    /// <summary>Set for each frame.</summary>
    public WakeSignal FrameSignal { get; init; } = new();

    /// <summary>Whether an editor is taking text.</summary>
    public bool TakesText { get; private set; }

    public IReadOnlyList<KeyPress> NamedKeys { get; private set; } = [];

    /// <summary>Whether the real display cannot be reached, so that the glass is only what it should show.</summary>
    public bool IsLost { get; set; }

    public void Expect(bool text, IReadOnlyList<KeyPress> namedKeys)
    {
        TakesText = text;
        NamedKeys = namedKeys;
    }

    public void Put(Glass glass, Traffic traffic)
    {
        _newest = new(glass, traffic);
        FrameSignal.Set();
    }

    /// <summary>The scene at a time on any steady clock. Time changes it only while a cursor blinks.</summary>
    public Scene SceneAt(TimeSpan time, string title, IReadOnlyList<string> log)
    {
        var entry = _newest;
        var blinks = entry is not null && entry.Glass.Cursor.Style.HasFlag(CursorStyle.Blink);
        return new(title, entry?.Glass, entry?.Traffic ?? default, log)
        {
            BlinkLit = blinks && time.Ticks / HalfBlink.Ticks % 2 == 0,
            TakesText = TakesText,
            NamedKeys = NamedKeys,
            IsLost = IsLost,
        };
    }

    private sealed record Entry(Glass Glass, Traffic Traffic);
}
