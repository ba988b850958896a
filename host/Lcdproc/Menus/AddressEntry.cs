using System.Net;
using System.Net.Sockets;

namespace CharConsole.Lcdproc;

/// <summary>An IP address. One of version 6 is edited as text.</summary>
internal sealed class AddressEntry : Entry
{
    private const int LongestSix = 39;

    private readonly IpAddressItem _four;
    private readonly TextItem _six;
    private string _value = "";
    private bool _isSix;

    public AddressEntry()
    {
        _four = Wire(new IpAddressItem("", () => ParseFour(_value), address => Change($"{address}")));
        _six = Wire(new TextItem("", () => Refused ?? _value, ChangeSix) { Characters = "0123456789abcdef:", MaxLength = LongestSix });
        Options["-value"] = word => _value = Words.Text(word);
        Options["-v6"] = word => _isSix = Flag(word);
    }

    public override MenuItem Item => _isSix ? _six : _four;

    // Its octets are decimal even with a 0 in front, where .NET would read octal.
    private static IPAddress ParseFour(string text) =>
        text.Split('.') is { Length: 4 } octets ? new(Array.ConvertAll(octets, octet => (byte)Words.Number(octet))) : IPAddress.Any;

    private void ChangeSix(string text)
    {
        if (!IPAddress.TryParse(text, out var address) || address.AddressFamily != AddressFamily.InterNetworkV6)
        {
            throw Refuse(text, "IPv6?");
        }

        Change(text);
    }

    private void Change(string text)
    {
        _value = text;
        Tell("update", text);
        Navigator.Advance(this);
    }
}
