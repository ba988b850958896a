namespace CharConsole.Widgets.Drawing;

/// <summary>The next time that a page's time runs out. A ticker holds on to it, to learn later whether that is what hid it.</summary>
internal sealed class TimedTurn
{
    /// <summary>The first frame without the page; null until it has happened.</summary>
    public long? Frame { get; set; }

    public TimeSpan At { get; set; }
}
