using CharConsole;

namespace QnapPanel;

/// <summary>The 16x2 front panel of many QNAP boxes. It has no glyphs and no cursor, and takes text a row at a time.</summary>
public sealed class A125Display : CharacterDisplay
{
    private const byte Command = 0x4D;
    private const byte Text = 0x0C;
    private const byte Backlight = 0x5E;

    private readonly A125Line _line;
    private Stream _port = Stream.Null;

    public A125Display(A125Line line)
        : base(columns: 16, rows: 2)
    {
        _line = line;
        WritesWholeRows = true;
    }

    public override string ToString() => $"A125 on {_line}";

    protected override void Open() => _port = _line.Open();

    protected override void Write(int column, int row, ReadOnlySpan<byte> codes) =>
        _port.Write([Command, Text, (byte)row, (byte)codes.Length, .. codes]);

    protected override void SetLight(Light light) => _port.Write([Command, Backlight, light.IsOn ? (byte)1 : (byte)0]);

    protected override void Close() => _line.Dispose();
}
