using System.Text;

namespace CharConsole.Widgets.Terminal;

/// <summary>What the controls and sequences of a VT100 and of the Linux console do to a grid.</summary>
internal sealed class Vt100(TerminalGrid grid, bool lineFeedReturns)
{
    private const ulong EveryEighthColumn = 0x0101_0101_0101_0100;
    private const string LineDrawingCodes = "`afgjklmnopqrstuvwxyz{|}~+,-.0";
    private const string LineDrawing = "◆▒°±┘┐┌└┼‾──__├┤┴┬│≤≥π≠£·→←↑↓█";

    private ulong _tabs = EveryEighthColumn;
    private (bool G0, bool G1, bool UsesG1) _drawing;
    private (int Column, int Row, (bool, bool, bool) Drawing, bool Origin) _saved;
    private (int Column, int Row) _mainCursor;
    private bool _originInRegion;
    private int _last;

    public void Print(Rune rune)
    {
        var drawn = (_drawing.UsesG1 ? _drawing.G1 : _drawing.G0) && rune.IsAscii ? LineDrawingCodes.IndexOf((char)rune.Value) : -1;
        if (drawn >= 0 || rune.IsAscii)
        {
            grid.Put(_last = drawn >= 0 ? LineDrawing[drawn] : rune.Value);
            return;
        }

        // A mark takes no cell of its own, unless it voices a kana.
        Span<char> text = stackalloc char[2];
        var cells = new CellText(text[..rune.EncodeToUtf16(text)]);
        grid.Accent(text[0]);
        while (cells.MoveNext())
        {
            grid.Put(_last = cells.Current);
        }

        if (text[0] is '\u3099' or '\u309A')
        {
            grid.Put(Composition.Voicing(text[0])!.Value);
        }
    }

    public void Control(char control)
    {
        switch (control)
        {
            case '\b':
                grid.MoveTo(grid.Column - 1, grid.Row);
                break;
            case '\t' when grid.Column < grid.Width:
                grid.MoveTo(grid.Column + 1 + (int)ulong.TrailingZeroCount(_tabs >> grid.Column >> 1), grid.Row);
                break;
            case '\n' or '\v':
                grid.LineFeed();
                Control(lineFeedReturns ? '\r' : default);
                break;
            case '\f':
                // As on Linux's own character LCD driver. A VT100 would only feed a line.
                grid.Erase(2, wholeScreen: true);
                grid.MoveTo(0, 0);
                break;
            case '\r':
                grid.MoveTo(0, grid.Row);
                break;
            case '\x0E' or '\x0F':
                _drawing.UsesG1 = control == '\x0E';
                break;
        }
    }

    public void Escape(char marker, char final)
    {
        switch (marker, final)
        {
            case ('(', _):
                _drawing.G0 = final == '0';
                break;
            case (')', _):
                _drawing.G1 = final == '0';
                break;
            case ('\0', 'D' or 'E'):
                Control(final == 'E' ? '\r' : default);
                grid.LineFeed();
                break;
            case ('\0', 'M'):
                grid.ReverseLineFeed();
                break;
            case ('\0', 'H'):
                _tabs |= 1UL << grid.Column;
                break;
            case ('\0', '7'):
                _saved = (grid.Column, grid.Row, _drawing, _originInRegion);
                break;
            case ('\0', '8'):
                (_, _, _drawing, _originInRegion) = _saved;
                grid.MoveTo(_saved.Column, _saved.Row);
                break;
            case ('\0', 'c'):
                _tabs = EveryEighthColumn;
                _drawing = default;
                _saved = default;
                _originInRegion = false;
                grid.Region = (0, grid.Height - 1);
                grid.ShowsCursor = true;
                grid.Wraps = true;
                grid.Inserts = false;
                Control('\f');
                break;
        }
    }

    public void Sequence(char marker, ReadOnlySpan<int> parameters, char final)
    {
        if (final is 'h' or 'l')
        {
            foreach (var mode in parameters)
            {
                SetMode(marker, mode, final == 'h');
            }
        }
        else if (marker == default && !Move(parameters, final))
        {
            Edit(parameters[0], final);
        }
    }

    private bool Move(ReadOnlySpan<int> parameters, char final)
    {
        var count = Math.Max(1, parameters[0]);
        var second = parameters.Length > 1 ? parameters[1] : 0;
        switch (final)
        {
            case 'A' or 'B' or 'e' or 'E' or 'F':
                grid.MoveBy(final is 'A' or 'F' ? -count : count);
                Control(final is 'E' or 'F' ? '\r' : default);
                break;
            case 'C' or 'a' or 'D':
                grid.MoveTo(grid.Column + (final == 'D' ? -count : count), grid.Row);
                break;
            case 'G' or '`':
                grid.MoveTo(count - 1, grid.Row);
                break;
            case 'H' or 'f' or 'd':
                GoTo(final == 'd' ? grid.Column : second - 1, count - 1);
                break;
            case 'Z':
                for (; count > 0 && grid.Column > 0; count--)
                {
                    grid.MoveTo((int)ulong.Log2(_tabs & (1UL << grid.Column) - 1), grid.Row);
                }

                break;
            case 's' or 'u':
                Escape(default, final == 's' ? '7' : '8');
                break;
            case 'r' when (second == 0 ? grid.Height : Math.Min(second, grid.Height)) is var bottom && count < bottom:
                grid.Region = (count - 1, bottom - 1);
                GoTo(0, 0);
                break;
            default:
                return false;
        }

        return true;
    }

    private void Edit(int parameter, char final)
    {
        var count = Math.Max(1, parameter);
        switch (final)
        {
            case 'J' or 'K':
                grid.Erase(parameter, wholeScreen: final == 'J');
                break;
            case 'X':
                grid.Rest[..Math.Min(count, grid.Rest.Length)].Fill(' ');
                break;
            case '@' or 'P':
                TerminalGrid.Shift(grid.Rest, final == '@' ? count : -count);
                break;
            case 'L' or 'M':
                grid.Scroll(grid.Row, final == 'M' ? count : -count);
                break;
            case 'S' or 'T':
                grid.Scroll(grid.Region.Top, final == 'S' ? count : -count, keepsHistory: final == 'S');
                break;
            case 'b' when _last != 0:
                for (count = Math.Min(count, grid.Rest.Length); count > 0; count--)
                {
                    grid.Put(_last);
                }

                break;
            case 'g':
                _tabs &= parameter switch { 0 => ~(1UL << grid.Column), 3 => 0, _ => _tabs };
                break;
        }
    }

    private void SetMode(char marker, int mode, bool on)
    {
        switch (marker, mode)
        {
            case ('\0', 4):
                grid.Inserts = on;
                break;
            case ('?', 6):
                _originInRegion = on;
                GoTo(0, 0);
                break;
            case ('?', 7):
                grid.Wraps = on;
                break;
            case ('?', 25):
                grid.ShowsCursor = on;
                break;
            case ('?', 47 or 1047 or 1049):
                _mainCursor = on || mode != 1049 ? (grid.Column, grid.Row) : _mainCursor;
                grid.UseAlternateScreen(on);
                grid.MoveTo(_mainCursor.Column, _mainCursor.Row);
                break;
        }
    }

    private void GoTo(int column, int row) =>
        grid.MoveTo(column, _originInRegion ? Math.Min(grid.Region.Top + row, grid.Region.Bottom) : row);
}
