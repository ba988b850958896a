using System.Text;
using CharConsole.Widgets.Terminal;

namespace CharConsole;

/// <summary>
/// A terminal for a <see cref="TerminalView"/> to show, which any thread may write to. It obeys VT100 sequences. The writer does
/// the parsing, so a flood slows only itself and takes no memory.
/// </summary>
public sealed class VirtualTerminal : TextWriter
{
    // Short enough that the loop never waits long for the lock.
    private const int Chunk = 1024;
    private const int MaxBuffered = 16 << 10;
    private const int MaxSize = 1000;

    private readonly Decoder _utf8 = Encoding.UTF8.GetDecoder();
    private readonly StringBuilder _buffered = new();
    private EscapeParser? _parser;
    private bool _changed;
    private bool _announced;

    /// <summary>Whether "\n" also returns to the first column; true unless set. A pseudo-terminal's output has its own "\r".</summary>
    public bool LineFeedReturns { get; init; } = true;

    /// <summary>UTF-8.</summary>
    public override Encoding Encoding => Encoding.UTF8;

    internal Lock Gate { get; } = new();

    /// <summary>Valid once it has a size, and only under <see cref="Gate"/>.</summary>
    internal TerminalGrid Grid { get; private set; } = null!;

    /// <summary>Called for the first change after a quiet period. While changes keep coming, the view asks for its own frames.</summary>
    internal Action Wake { get; set; } = () => { };

    /// <summary>Gives it a size, as its view does in each frame. Until it has one, it holds the last 16 KB that were written.</summary>
    /// <param name="columns">1 to 1000.</param>
    /// <param name="rows">1 to 1000.</param>
    public void Resize(int columns, int rows)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(columns);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(columns, MaxSize);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(rows);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(rows, MaxSize);
        lock (Gate)
        {
            Grid ??= new(columns, rows);
            Grid.Resize(columns, rows);
            if (_parser is null)
            {
                _parser = new(Grid, LineFeedReturns);
                _parser.Parse(_buffered.ToString());
                _buffered.Clear();
            }
        }
    }

    /// <summary>Takes UTF-8, which may be cut anywhere. One thread at a time may use this.</summary>
    public void Write(ReadOnlySpan<byte> utf8)
    {
        Span<char> text = stackalloc char[Chunk];
        while (!utf8.IsEmpty)
        {
            _utf8.Convert(utf8, text, flush: false, out var used, out var made, out _);
            Write(text[..made]);
            utf8 = utf8[used..];
        }
    }

    /// <inheritdoc/>
    public override void Write(char value) => Write([value]);

    /// <inheritdoc/>
    public override void Write(string? value) => Write(value.AsSpan());

    /// <inheritdoc/>
    public override void Write(char[] buffer, int index, int count) => Write(buffer.AsSpan(index, count));

    /// <summary>Writes a line in one piece, so that lines from several threads do not mix.</summary>
    public override void WriteLine(string? value) => Write(value + NewLine);

    /// <inheritdoc/>
    public override void Write(ReadOnlySpan<char> buffer)
    {
        while (!buffer.IsEmpty)
        {
            var length = Math.Min(Chunk, buffer.Length);
            if (Append(buffer[..length]))
            {
                Wake();
            }

            buffer = buffer[length..];
        }
    }

    /// <summary>What has happened since the last call.</summary>
    internal (bool Changed, bool Rang) TakeChanges()
    {
        var changes = (_changed, _parser!.BellRang);
        _announced = _changed;
        _changed = false;
        _parser.BellRang = false;
        return changes;
    }

    // Returns whether the change is still to be announced.
    private bool Append(ReadOnlySpan<char> piece)
    {
        lock (Gate)
        {
            if (_parser is null)
            {
                _buffered.Append(piece);
                _buffered.Remove(0, Math.Max(0, _buffered.Length - MaxBuffered));
            }
            else
            {
                _parser.Parse(piece);
            }

            var shouldWake = !_announced;
            _changed = true;
            _announced = true;
            return shouldWake;
        }
    }
}
