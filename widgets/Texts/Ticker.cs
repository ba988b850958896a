using CharConsole.Widgets.Texts;

namespace CharConsole;

/// <summary>What a ticker does at the end of its text.</summary>
public enum TickerMode
{
    /// <summary>The start follows the end round, after a gap.</summary>
    Loop,

    /// <summary>It pauses and scrolls back.</summary>
    Bounce,
}

/// <summary>
/// Text that scrolls if it does not fit, and starts over when it changes. If its page's time runs out, it goes on from there at
/// the next visit. On one or two rows, the panel uses the display's own shift for it whenever that takes fewer writes.
/// </summary>
/// <param name="text">Read for each frame.</param>
public sealed class Ticker(Func<string?> text) : Widget
{
    private readonly Marquee _marquee = new();

    /// <summary>Fixed text.</summary>
    public Ticker(string text)
        : this(() => text)
    {
    }

    /// <summary>The time for one cell; 300 ms unless set. Much less smears on an LCD.</summary>
    public TimeSpan Step { get; set; } = ScrollTiming.Default.Step;

    /// <summary>The extra time that it rests at the start, and when bouncing at the end; 1 s unless set.</summary>
    public TimeSpan Pause { get; set; } = ScrollTiming.Default.Pause;

    /// <summary>Loop unless set.</summary>
    public TickerMode Mode { get; set; }

    /// <inheritdoc/>
    protected override void Draw(Canvas canvas)
    {
        var step = Step;
        if (step <= TimeSpan.Zero)
        {
            canvas.Moment.Fail(this, new PanelException("A ticker's Step must be above 0; it scrolls at the usual pace instead."));
            step = ScrollTiming.Default.Step;
        }

        _marquee.Draw(canvas, text() ?? "", new(step, Pause, Mode), Align);
    }
}
