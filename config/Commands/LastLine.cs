using System.Text;

namespace CharConsole.Config.Commands;

/// <summary>The last line of an output that is not blank, in however many pieces it was written. Any thread may read it.</summary>
internal sealed class LastLine
{
    // Far more than is shown, so that a secret is still whole when the caller hides it, and only then cuts the line.
    private const int MaxBytes = 4096;

    private readonly LineSplitter _splitter = new(MaxBytes);
    private volatile string _text = "";

    public string Text => _text;

    public void Take(ReadOnlySpan<byte> bytes)
    {
        _splitter.Add(bytes);
        while (_splitter.TryRead(out var line))
        {
            Keep(line);
        }

        Keep(_splitter.Unfinished);
    }

    private void Keep(ReadOnlySpan<byte> line)
    {
        var text = OutsideText.Printable(Encoding.UTF8.GetString(line)).Trim();
        if (text != "")
        {
            _text = OutsideText.Clean(text);
        }
    }
}
