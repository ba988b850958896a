using CharConsole.Widgets.Terminal;

namespace CharConsole;

/// <summary>
/// Shows a terminal. It takes a share of the screen's free rows. Up and Down page through its scrollback, and past either end
/// turn the page.
/// </summary>
public sealed class TerminalView : Widget
{
    // A flood is drawn this often, and the frames between are dropped.
    private static readonly TimeSpan FrameTime = TimeSpan.FromMilliseconds(40);
    private static readonly TimeSpan Flash = TimeSpan.FromMilliseconds(150);
    private static readonly TimeSpan BrowsingTimeout = TimeSpan.FromSeconds(30);

    private readonly Func<VirtualTerminal>? _own;
    private VirtualTerminal? _tty;
    private Moment? _moment;

    // The number of the line at the top, counted from the first ever, while the user is looking back.
    private long? _top;
    private TimeSpan _browsedAt;
    private long _scrolledThen;
    private TimeSpan _rungAt = -2 * Flash;

    /// <summary>A view of the panel's terminal, which <c>Panel.Terminal</c> writes to.</summary>
    public TerminalView()
    {
    }

    /// <summary>A view of another terminal.</summary>
    /// <param name="terminal">Read for each frame.</param>
    public TerminalView(Func<VirtualTerminal> terminal) => _own = terminal;

    /// <inheritdoc/>
    protected override int? PreferredHeight => null;

    /// <inheritdoc/>
    protected override bool OnKey(KeyPress press)
    {
        if (_tty is null || (press.Move == 0 && press.Key != Key.Back))
        {
            return false;
        }

        lock (_tty.Gate)
        {
            // Down could never catch up with output that comes faster than a page a press, so then it goes straight there.
            var grid = _tty.Grid;
            var before = _top;
            var live = press.Key == Key.Back || (press.Move > 0 && grid.Scrolled - _scrolledThen >= grid.Height);
            var top = live ? grid.Scrolled : Math.Max(grid.Oldest, (_top ?? grid.Scrolled) + press.Move * grid.Height);
            _top = top < grid.Scrolled ? top : null;
            _browsedAt = _moment!.Elapsed;
            _scrolledThen = grid.Scrolled;
            return _top != before;
        }
    }

    /// <inheritdoc/>
    protected override void Draw(Canvas canvas)
    {
        if (canvas.Width == 0 || canvas.Height == 0)
        {
            return;
        }

        _moment = canvas.Moment;
        _tty = _own?.Invoke() ?? canvas.Moment.Terminal;
        lock (_tty.Gate)
        {
            _tty.Wake = _moment.Wake;
            _tty.Resize(canvas.Width, canvas.Height);
            var (changed, rang) = _tty.TakeChanges();
            _top = _top is { } top && !_moment.Reached(_browsedAt + BrowsingTimeout) ? Math.Max(top, _tty.Grid.Oldest) : null;
            DrawLines(canvas, _tty.Grid);
            _rungAt = rang && _moment.Elapsed >= _rungAt + 2 * Flash ? _moment.Elapsed : _rungAt;
            if (!_moment.Reached(_rungAt + Flash))
            {
                canvas.TurnOffBacklight();
            }

            if (changed)
            {
                canvas.RedrawIn(FrameTime);
            }
        }
    }

    private void DrawLines(Canvas canvas, TerminalGrid grid)
    {
        for (var row = 0; row < grid.Height; row++)
        {
            var line = grid.Line((_top ?? grid.Scrolled) + row);
            for (var column = 0; column < line.Length; column++)
            {
                canvas.Put(column, row, new Cell(line[column]));
            }
        }

        if (_top is null && grid.ShowsCursor)
        {
            canvas.ShowCursor(Math.Min(grid.Column, grid.Width - 1), grid.Row, CursorStyle.Underline);
        }
    }
}
