using CharConsole.Devices;
using CharConsole.Service;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Time.Testing;

namespace CharConsole;

/// <summary>
/// A panel for tests: the real way from widgets to the bus, ending at an emulated display, on a fake clock and with no threads.
/// A menu's action runs within <see cref="Press"/> up to its first real wait.
/// </summary>
public sealed class TestPanel
{
    private readonly List<Exception> _errors = [];
    private TimeSpan? _wait;

    /// <summary>Starts a panel, described as for <c>AddCharConsole</c>, at noon UTC on 1 January 2030.</summary>
    public TestPanel(Action<PanelOptions> configure)
        : this((options, _) => configure(options))
    {
    }

    /// <summary>Starts a panel whose description needs the test panel's own <see cref="Panel"/> or <see cref="Time"/>.</summary>
    public TestPanel(Action<PanelOptions, TestPanel> configure)
        : this(panel => Describe(configure, panel), new(new DateTimeOffset(2030, 1, 1, 12, 0, 0, TimeSpan.Zero)), NullLogger.Instance)
    {
    }

    internal TestPanel(Func<TestPanel, PanelOptions> describe, FakeTimeProvider time, ILogger log)
    {
        (FakeTime, Panel) = (time, new());
        Engine = new(describe(this), Panel, time, log, RunInline);
        Engine.Attach(null, Engine.Options);
        Engine.Faulted += Record;
        Settle();
    }

    /// <summary>The panel, as other services would inject it.</summary>
    public Panel Panel { get; }

    /// <summary>The fake clock, to give to the code under test. Move it with <see cref="Advance"/>.</summary>
    public TimeProvider Time => FakeTime;

    /// <summary>
    /// What the glass shows, after a fresh frame. A glyph reads as the character that it depicts, a bar as block elements such
    /// as "██▍", and any other shape as "▒".
    /// </summary>
    public IReadOnlyList<string> Rows => Glass.Rows;

    /// <summary>The cell with the hardware cursor, or null while that is hidden.</summary>
    public (int Column, int Row)? Cursor => Glass.Cursor is { Style: not CursorStyle.Hidden } cursor ? (cursor.Column, cursor.Row) : null;

    /// <summary>Whether the display is on, and its backlight if it has one.</summary>
    public bool IsLit => Glass is { IsOn: true, Backlight: true };

    /// <summary>The first hundred exceptions from widgets and conditions, which a real panel would only log.</summary>
    public IReadOnlyList<Exception> Errors => _errors;

    internal FakeTimeProvider FakeTime { get; }

    internal PanelEngine Engine { get; }

    internal Glass Glass
    {
        get
        {
            Settle();
            return Engine.Emulator.Look();
        }
    }

    /// <summary>A cell's eight rows of dots, '#' for lit and '.' for dark, as a <see cref="Glyph"/> is written.</summary>
    public IReadOnlyList<string> DotsAt(int column, int row)
    {
        var dots = Glass.DotsAt(column, row);
        return [.. Enumerable.Range(0, Dots.Height).Select(y => $"{dots.Row(y):b5}".Replace('1', '#').Replace('0', '.'))];
    }

    /// <summary>Presses each key in turn, with a frame after each and no time between.</summary>
    public void Press(params Key[] keys)
    {
        Settle();
        foreach (var key in keys)
        {
            Panel.Press(key);
            Settle();
        }
    }

    /// <summary>Moves the clock on, drawing each frame that falls due on the way.</summary>
    public void Advance(TimeSpan time)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(time, TimeSpan.Zero);
        for (Settle(); time > TimeSpan.Zero; Settle())
        {
            var step = _wait < time ? _wait.Value : time;
            FakeTime.Advance(step);
            time -= step;
        }
    }

    private static PanelOptions Describe(Action<PanelOptions, TestPanel> configure, TestPanel panel)
    {
        var options = new PanelOptions();
        configure(options, panel);
        return options;
    }

    // With no context to return to, an action goes on within Advance when its fake timer fires.
    private static Task RunInline(Func<Task> action)
    {
        var context = SynchronizationContext.Current;
        SynchronizationContext.SetSynchronizationContext(null);
        try
        {
            return action();
        }
        catch (Exception error)
        {
            return Task.FromException(error);
        }
        finally
        {
            SynchronizationContext.SetSynchronizationContext(context);
        }
    }

    private void Record(Exception error)
    {
        if (_errors.Count < 100)
        {
            _errors.Add(error);
        }
    }

    private void Settle()
    {
        // Work may post more work; a widget that always does must not hang the test.
        var rounds = 0;
        do
        {
            _wait = Engine.Step();
        }
        while (Panel.Inbox.Count > 0 && ++rounds < 100);

        if (Engine.Emulator.Breaches is [var breach, ..])
        {
            throw new InvalidOperationException($"The display's datasheet was breached: {breach}.");
        }
    }
}
