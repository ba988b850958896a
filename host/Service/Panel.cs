using CharConsole.Service;
using CharConsole.Widgets;

namespace CharConsole;

/// <summary>The running panel, for other services to inject. Every member may be called from any thread, and returns at once.</summary>
public sealed class Panel
{
    internal Panel() => Tty.Wake = Inbox.Wake;

    /// <summary>
    /// The terminal that a <see cref="TerminalView"/> shows. It obeys VT100 sequences, so write text from outside to it only
    /// if that may move the cursor.
    /// </summary>
    public TextWriter Terminal => Tty;

    internal Tty Tty { get; } = new(lineFeedReturns: true);

    internal Inbox Inbox { get; } = new();

    /// <summary>Draws a frame now, because a value has changed. Calls that come faster than frames are merged.</summary>
    public void Refresh() => Inbox.Wake();

    /// <summary>Shows a message, and then returns to where the user was. Any key dismisses it.</summary>
    /// <param name="text">Wrapped and centred; what does not fit scrolls.</param>
    /// <param name="duration">How long it is shown, not counting any wait; unless given, 5 s and the time to scroll.</param>
    /// <param name="priority">It covers alerts and notifications of a lower one, and waits behind those of a higher.</param>
    public void Notify(string text, TimeSpan? duration = null, int priority = 0) =>
        Inbox.Post(engine => engine.Notify(text, duration, priority));

    /// <summary>Presses a key, as a button would.</summary>
    public void Press(Key key) => Press(new KeyPress(key));

    /// <summary>Closes the menu and turns to the screen with this <see cref="Screen.Name"/>, if there is one.</summary>
    public void Show(string screen) => Inbox.Post(engine => engine.Director.Show(screen));

    internal void Press(KeyPress press) => Inbox.Post(engine => engine.Director.Press(press));
}
