using System.Runtime.CompilerServices;
using CharConsole.Devices.Emulation;
using CharConsole.Service;
using CharConsole.Service.Testing;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Time.Testing;

namespace CharConsole;

/// <summary>
/// A panel for tests: the real way from widgets to the bus, ending at an emulated display, on a fake clock and with no threads.
/// Each member first lets actions and the sources' readings run, until they end or wait for the fake clock or the user.
/// </summary>
public sealed class TestPanel
{
    private const int MaxErrors = 100;

    private readonly List<Exception> _errors = [];
    private readonly TestLoop _loop;

    /// <summary>Starts a panel, described as for <c>AddCharConsole</c>, at noon UTC on 1 January 2030.</summary>
    public TestPanel(Action<PanelOptions> configure)
        : this((options, _) => configure(options))
    {
    }

    /// <summary>Starts a panel whose description needs the test panel's own <see cref="Panel"/> or <see cref="Time"/>.</summary>
    public TestPanel(Action<PanelOptions, TestPanel> configure)
        : this(panel => Describe(configure, panel), new TestClock(), NullLogger.Instance)
    {
    }

    internal TestPanel(Func<TestPanel, PanelOptions> describe, FakeTimeProvider time, ILogger log, Panel? panel = null)
    {
        FakeTime = time;
        Panel = panel ?? new() { Log = log };
        Engine = new(describe(this), Panel, time, log, TestLoop.RunInline, isTest: true);
        Engine.Attach(null, Engine.Options);
        Engine.Faults.Faulted += Record;
        _loop = new(Engine, Panel.WorkQueue);
        Panel.Describe = () => describe(this);
        Panel.WorkQueue.Requested = _loop.Step;
        _loop.AwaitFirstReadings();
        Settle();
    }

    /// <summary>The panel, as other services would inject it.</summary>
    public Panel Panel { get; }

    /// <summary>The fake clock, to give to the code under test. Move it with <see cref="Advance"/>.</summary>
    public TimeProvider Time => FakeTime;

    /// <summary>
    /// How much real time an action is given for real work, such as a file or a process; 3 s unless set. One that takes longer is
    /// left running, and shows "...". Make it zero to look at an action that the test itself will end.
    /// </summary>
    public TimeSpan Patience { get; set; } = TimeSpan.FromSeconds(3);

    /// <summary>
    /// What the glass shows, after a fresh frame. A glyph reads as the character that it depicts, a bar as block elements such
    /// as "██▍", and any other shape as "▒".
    /// </summary>
    public IReadOnlyList<string> Rows => Glass.Rows;

    /// <summary>The cell with the hardware cursor, or null while that is hidden.</summary>
    public (int Column, int Row)? Cursor => Glass.Cursor is { Style: not CursorStyle.Hidden } cursor ? (cursor.Column, cursor.Row) : null;

    /// <summary>Whether the display is on, and its backlight if it has one.</summary>
    public bool IsLit => Glass is { IsOn: true, Backlight: true };

    /// <summary>The backlight's level and colour.</summary>
    public Light Light => Glass.Light;

    /// <summary>The first hundred exceptions from widgets, conditions, setters and actions, which a real panel would only log.</summary>
    public IReadOnlyList<Exception> Errors
    {
        get
        {
            Settle();
            lock (_errors)
            {
                return [.. _errors];
            }
        }
    }

    internal FakeTimeProvider FakeTime { get; }

    internal PanelEngine Engine { get; }

    internal Glass Glass
    {
        get
        {
            Settle();
            lock (_loop.Gate)
            {
                return Engine.ReadGlass();
            }
        }
    }

    /// <summary>A cell's eight rows of dots, '#' for lit and '.' for dark, as a <see cref="Glyph"/> is written.</summary>
    public IReadOnlyList<string> DotsAt(int column, int row)
    {
        var dots = Glass.DotsAt(column, row);
        return [.. Enumerable.Range(0, Dots.Height).Select(y => $"{dots.Row(y):b5}".Replace('1', '#').Replace('0', '.'))];
    }

    /// <summary>Presses each key in turn, with a frame after each and no time between.</summary>
    public void Press(params Key[] keys) => Press(Array.ConvertAll(keys, key => new KeyPress(key)));

    /// <summary>Presses each in turn of any keys, long or short, such as <c>Key.Down, "play", "hold_enter"</c>.</summary>
    [OverloadResolutionPriority(-1)]
    public void Press(params KeyPress[] keys)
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
            var step = Sooner(Sooner(time, _loop.Wait), (FakeTime as TestClock)?.UntilNextWake);
            FakeTime.Advance(step);
            time -= step;
        }
    }

    /// <summary>
    /// Stops the panel as a host would: it cancels its actions and sources, saves its settings, and shows its farewell. Only a panel that
    /// has real work going on needs this.
    /// </summary>
    public void Stop()
    {
        if (!_loop.IsStopped)
        {
            _loop.Stop(Patience);
        }
    }

    private static TimeSpan Sooner(TimeSpan time, TimeSpan? other) => other > TimeSpan.Zero && other < time ? other.Value : time;

    private static PanelOptions Describe(Action<PanelOptions, TestPanel> configure, TestPanel panel)
    {
        var options = new PanelOptions();
        configure(options, panel);
        return options;
    }

    private void Record(Exception error)
    {
        lock (_errors)
        {
            if (_errors.Count < MaxErrors)
            {
                _errors.Add(error);
            }
        }
    }

    private void Settle()
    {
        _loop.Settle(Patience);
        if (Engine.Emulator.Violations is [var violation, ..])
        {
            throw new InvalidOperationException($"The display's datasheet was breached: {violation}.");
        }
    }
}
