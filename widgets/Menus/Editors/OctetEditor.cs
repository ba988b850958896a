using System.Net;

namespace CharConsole.Widgets.Menus;

/// <summary>An IPv4 address, an octet at a time.</summary>
internal sealed class OctetEditor(Draft<IPAddress> draft) : LineEditor
{
    // Three digits and a dot.
    private const int Pitch = 4;
    private const int Digits = 3;

    private readonly byte[] _octets = draft.Value.GetAddressBytes();
    private int _place;
    private int _digitsTyped;
    private string? _text;

    protected override (string Text, int Cursor) Line
    {
        get
        {
            _text ??= string.Join('.', _octets.Select(octet => $"{octet,3}"));
            return (_text, _place * Pitch + 2);
        }
    }

    protected override void OnEditKey(KeyPress press)
    {
        if (press.Key == Key.Enter && _place == _octets.Length - 1)
        {
            draft.Accept();
            return;
        }

        Set(_octets[_place] + StepsFor(press, byte.MaxValue));
        Move(press.Key switch { Key.Enter or Key.Right => 1, Key.Left => -1, _ => 0 });
    }

    // A dot goes on to the next octet, and so does a fourth digit, for keypads that have no dot.
    protected override void Type(char character)
    {
        var isDigit = char.IsAsciiDigit(character);
        if (isDigit ? _digitsTyped == Digits : character is '.' or '*' && _digitsTyped > 0)
        {
            Move(1);
        }

        var number = (_digitsTyped == 0 ? 0 : _octets[_place] * 10) + character - '0';
        if (isDigit && number <= byte.MaxValue)
        {
            Set(number);
            _digitsTyped++;
        }
    }

    protected override bool Erase()
    {
        if (_digitsTyped == 0)
        {
            return false;
        }

        _digitsTyped--;
        Set(_octets[_place] / 10);
        return true;
    }

    private void Move(int places)
    {
        _place = Positions.Move(_place, places, _octets.Length, wraps: false);
        _digitsTyped = 0;
    }

    private void Set(int octet)
    {
        _octets[_place] = (byte)octet;
        _text = null;
        draft.Value = new(_octets);
    }
}
