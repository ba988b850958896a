namespace CharConsole.Lcdproc;

/// <summary>What the protocol calls an alpha.</summary>
internal sealed class TextEntry : Entry
{
    private const string Capitals = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    private const string Digits = "0123456789";
    private const int UsualLength = 10;

    // Clients expect no more in an event.
    private const int LongestValue = 40;

    private readonly TextItem _item;

    // Capitals, small letters, digits and the rest.
    private readonly string[] _kinds = [Capitals, "", Digits, "-./"];
    private string _value = "";
    private int _least;

    public TextEntry()
    {
        _item = Wire(new TextItem("", () => Refused ?? _value, Change) { MaxLength = UsualLength, Characters = string.Concat(_kinds) });
        Options["-value"] = word => _value = Words.Text(word);
        Options["-minlength"] = word => _least = Math.Min(Integer(word), LongestValue);
        Options["-maxlength"] = word => _item.MaxLength = Math.Clamp(Integer(word), 0, LongestValue);
        Options["-password_char"] = word => _item.IsSecret = word != "";
        Options["-allow_caps"] = word => Allow(0, Flag(word) ? Capitals : "");
        Options["-allow_noncaps"] = word => Allow(1, Flag(word) ? Capitals.ToLowerInvariant() : "");
        Options["-allow_numbers"] = word => Allow(2, Flag(word) ? Digits : "");
        Options["-allowed_extra"] = word => Allow(3, Words.Text(word));
    }

    public override MenuItem Item => _item;

    private void Allow(int kind, string characters)
    {
        _kinds[kind] = characters;
        _item.Characters = string.Concat(_kinds);
    }

    private void Change(string value)
    {
        if (value.Length < _least)
        {
            throw Refuse(value, $"{value.Length} < {_least}");
        }

        _value = value;
        Tell("update", Words.Encode(string.Concat(value.EnumerateRunes().Take(LongestValue))));
        Navigator.Advance(this);
    }
}
