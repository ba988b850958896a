using System.Text;

namespace CharConsole.Widgets;

/// <summary>
/// A terminal that any thread may write to. The writer does the parsing, so a flood slows only itself and takes no memory.
/// </summary>
/// <param name="lineFeedReturns">True for a pipe, whose "\n" no tty driver has turned into "\r\n".</param>
internal sealed class Tty(bool lineFeedReturns) : TextWriter
{
    // Short enough that the loop never waits long for the lock.
    private const int Chunk = 1024;
    private const int MostHeld = 16 << 10;

    private readonly Decoder _utf8 = Encoding.UTF8.GetDecoder();
    private readonly StringBuilder _held = new();
    private Escapes? _escapes;
    private bool _changed;
    private bool _announced;

    public Lock Gate { get; } = new();

    /// <summary>Valid once it has a size, and only under <see cref="Gate"/>.</summary>
    public Grid Grid { get; private set; } = null!;

    /// <summary>Called for the first change after a quiet spell. While changes keep coming, the view asks for its own frames.</summary>
    public Action Wake { get; set; } = () => { };

    public override Encoding Encoding => Encoding.UTF8;

    /// <summary>The first size also shows whatever was written before there was one.</summary>
    public void Resize(int width, int height)
    {
        lock (Gate)
        {
            Grid ??= new(width, height);
            Grid.Resize(width, height);
            if (_escapes is null)
            {
                _escapes = new(Grid, lineFeedReturns);
                _escapes.Take(_held.ToString());
                _held.Clear();
            }
        }
    }

    /// <summary>What has happened since the last call.</summary>
    public (bool Changed, bool Rang) TakeNews()
    {
        var news = (_changed, _escapes!.Rang);
        (_announced, _changed, _escapes.Rang) = (_changed, false, false);
        return news;
    }

    /// <summary>Takes UTF-8, which may be cut anywhere. One thread at a time.</summary>
    public void Write(ReadOnlySpan<byte> bytes)
    {
        Span<char> text = stackalloc char[Chunk];
        while (!bytes.IsEmpty)
        {
            _utf8.Convert(bytes, text, flush: false, out var used, out var made, out _);
            Write(text[..made]);
            bytes = bytes[used..];
        }
    }

    public override void Write(char value) => Write([value]);

    public override void Write(string? value) => Write(value.AsSpan());

    public override void Write(char[] buffer, int index, int count) => Write(buffer.AsSpan(index, count));

    // In one piece, so that lines from several threads do not mix.
    public override void WriteLine(string? value) => Write(value + NewLine);

    public override void Write(ReadOnlySpan<char> buffer)
    {
        for (; !buffer.IsEmpty; buffer = buffer[Math.Min(Chunk, buffer.Length)..])
        {
            bool announce;
            lock (Gate)
            {
                var piece = buffer[..Math.Min(Chunk, buffer.Length)];
                _escapes?.Take(piece);
                _held.Append(_escapes is null ? piece : default).Remove(0, Math.Max(0, _held.Length - MostHeld));
                (announce, _changed, _announced) = (!_announced, true, true);
            }

            if (announce)
            {
                Wake();
            }
        }
    }
}
