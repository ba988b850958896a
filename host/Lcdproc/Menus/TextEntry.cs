using CharConsole.Lcdproc.Protocol;

namespace CharConsole.Lcdproc.Menus;

/// <summary>What the protocol calls an alpha.</summary>
internal sealed class TextEntry : Entry
{
    private const string Capitals = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    private const string Digits = "0123456789";
    private const int DefaultLength = 10;

    // Clients expect no more in an event.
    private const int MaxValueLength = 40;

    private readonly TextItem _item;

    // Capitals, small letters, digits and the rest.
    private readonly string[] _kinds = [Capitals, "", Digits, "-./"];
    private string _value = "";
    private int _minLength;

    public TextEntry()
    {
        _item = Attach(new TextItem("", () => RejectedText ?? _value, Change)
        {
            MaxLength = DefaultLength,
            Characters = string.Concat(_kinds),
        });
        Options["-value"] = word => _value = Arguments.Text(word);
        Options["-minlength"] = word => _minLength = Math.Min(Integer(word), MaxValueLength);
        Options["-maxlength"] = word => _item.MaxLength = Math.Clamp(Integer(word), 0, MaxValueLength);
        Options["-password_char"] = word => _item.IsSecret = word != "";
        Options["-allow_caps"] = word => Allow(0, Flag(word) ? Capitals : "");
        Options["-allow_noncaps"] = word => Allow(1, Flag(word) ? Capitals.ToLowerInvariant() : "");
        Options["-allow_numbers"] = word => Allow(2, Flag(word) ? Digits : "");
        Options["-allowed_extra"] = word => Allow(3, Arguments.Text(word));
    }

    public override MenuItem Item => _item;

    private void Allow(int kind, string characters)
    {
        _kinds[kind] = characters;
        _item.Characters = string.Concat(_kinds);
    }

    private void Change(string value)
    {
        if (value.Length < _minLength)
        {
            throw Reject(value, $"{value.Length} < {_minLength}");
        }

        _value = value;
        SendEvent("update", Arguments.Encode(string.Concat(value.EnumerateRunes().Take(MaxValueLength))));
        Navigator.Advance(this);
    }
}
