using System.Text;

namespace CharConsole.Preview.Logs;

/// <summary>Copies a stream to the log, and can hold it back from the real writer until later.</summary>
internal sealed class RedirectedWriter(TextWriter real, LogLines log) : TextWriter
{
    /// <summary>Characters held back; past this, the older half is dropped.</summary>
    public const int MaxHeld = 1 << 18;

    private readonly LineCleaner _cleaner = new();
    private StringBuilder? _held;
    private bool _dropped;

    public override Encoding Encoding => real.Encoding;

    /// <summary>Whether it is <see cref="Console.Error"/>.</summary>
    public bool IsError { get; init; }

    // The runtime locks Console.Out within every write to either console stream, so a lock of our own could deadlock. Errors
    // do not take that one here, or a full pipe of theirs would keep the window from opening and closing.
    private object Gate => IsError ? Console.Error : Console.Out;

    public void Hold()
    {
        lock (Gate)
        {
            _held ??= new();
        }
    }

    /// <summary>Writes what was held back, and passes everything through from then on.</summary>
    public void Release()
    {
        lock (Gate)
        {
            var text = _dropped ? $"(Earlier output was dropped.){NewLine}{_held}" : _held?.ToString();
            _held = null;
            _dropped = false;
            Pass(text);
        }
    }

    public override void Write(char value) => Write([value]);

    public override void Write(char[] buffer, int index, int count) => Write(buffer.AsSpan(index, count));

    public override void Write(string? value) => Write(value.AsSpan());

    public override void WriteLine(string? value) => Write(value + NewLine);

    public override void Write(ReadOnlySpan<char> buffer)
    {
        lock (Gate)
        {
            log.Write(_cleaner, buffer);
            if (_held is null)
            {
                real.Write(buffer);
            }
            else if (_held.Append(buffer).Length > MaxHeld)
            {
                var newer = _held.ToString(_held.Length - MaxHeld / 2, MaxHeld / 2);
                var firstLine = newer.AsSpan(0, LineCleaner.MaxLength).IndexOf('\n') + 1;
                _held = new(newer[firstLine..]);
                _dropped = true;
            }
        }
    }

    public override void Flush()
    {
        lock (Gate)
        {
            real.Flush();
        }
    }

    private void Pass(string? text)
    {
        try
        {
            real.Write(text);
        }
        catch (IOException)
        {
            // The terminal has hung up, so there is nobody to tell.
        }
    }
}
