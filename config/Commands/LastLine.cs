using System.Text;

namespace CharConsole.Config;

/// <summary>The last line of an output that is not blank, in however many pieces it was written. Any thread may read it.</summary>
internal sealed class LastLine
{
    // More than a display or a line of the log can use.
    private const int MaxBytes = 200;

    private readonly List<byte> _line = [];
    private volatile string _text = "";

    public string Text => _text;

    public void Take(ReadOnlySpan<byte> bytes)
    {
        foreach (var range in bytes.Split((byte)'\n'))
        {
            if (range.Start.Value > 0)
            {
                _line.Clear();
            }

            var piece = bytes[range];
            _line.AddRange(piece[..Math.Min(piece.Length, MaxBytes - _line.Count)]);
            var text = OutsideText.Printable(Encoding.UTF8.GetString([.. _line])).Trim();
            if (text != "")
            {
                _text = Data.Text(text).ToStringValue();
            }
        }
    }
}
