using System.Text;

namespace CharConsole.Config.Templates;

/// <summary>Collects a template's output, up to a limit.</summary>
/// <param name="limit">In characters.</param>
/// <param name="refusal">What to say past it.</param>
internal sealed class BoundedWriter(int limit, string refusal) : TextWriter
{
    private readonly StringBuilder _text = new();

    public override Encoding Encoding => Encoding.Unicode;

    /// <summary>How many writes it has had.</summary>
    public long Pieces { get; private set; }

    public override void Write(char value) => Write([value]);

    public override void Write(string? value) => Write(value.AsSpan());

    public override void Write(ReadOnlySpan<char> buffer)
    {
        Pieces++;
        _text.Append(_text.Length + buffer.Length <= limit ? buffer : throw new PanelException(refusal));
    }

    // TextWriter's own would go to the thread pool.
    public override Task WriteAsync(char value) => WriteAsync(value.ToString());

    public override Task WriteAsync(string? value)
    {
        Write(value);
        return Task.CompletedTask;
    }

    public override Task WriteAsync(ReadOnlyMemory<char> buffer, CancellationToken cancellationToken = default)
    {
        Write(buffer.Span);
        return Task.CompletedTask;
    }

    public override Task FlushAsync() => Task.CompletedTask;

    public override string ToString() => _text.ToString();
}
