using System.Net;

namespace CharConsole.Widgets;

/// <summary>An IPv4 address, an octet at a time.</summary>
internal sealed class OctetEditor(Draft<IPAddress> draft) : LineEditor
{
    // Three digits and a dot.
    private const int Pitch = 4;

    private readonly byte[] _octets = draft.Value.GetAddressBytes();
    private int _place;
    private string? _text;

    protected override (string Text, int Cursor) Line
    {
        get
        {
            _text ??= string.Join('.', _octets.Select(octet => $"{octet,3}"));
            return (_text, _place * Pitch + 2);
        }
    }

    protected override void Take(KeyPress press)
    {
        if (press.Key == Key.Enter && _place == _octets.Length - 1)
        {
            draft.Value = new(_octets);
            draft.Accept();
            return;
        }

        _octets[_place] = (byte)(_octets[_place] + Stride(press, byte.MaxValue));
        _text = null;
        var move = press.Key switch { Key.Enter or Key.Right => 1, Key.Left => -1, _ => 0 };
        _place = Math.Clamp(_place + move, 0, _octets.Length - 1);
    }
}
