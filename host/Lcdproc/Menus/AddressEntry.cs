using System.Net;
using System.Net.Sockets;
using CharConsole.Lcdproc.Protocol;

namespace CharConsole.Lcdproc.Menus;

/// <summary>An IP address. One of version 6 is edited as text.</summary>
internal sealed class AddressEntry : Entry
{
    private const int MaxIpv6Length = 39;

    private readonly IpAddressItem _ipv4;
    private readonly TextItem _ipv6;
    private string _value = "";
    private bool _isIpv6;

    public AddressEntry()
    {
        _ipv4 = Attach(new IpAddressItem("", () => ParseIpv4(_value), address => Change($"{address}")));
        _ipv6 = Attach(new TextItem("", () => RejectedText ?? _value, ChangeIpv6)
        {
            Characters = "0123456789abcdef:",
            MaxLength = MaxIpv6Length,
        });
        Options["-value"] = word => _value = Arguments.Text(word);
        Options["-v6"] = word => _isIpv6 = Flag(word);
    }

    public override MenuItem Item => _isIpv6 ? _ipv6 : _ipv4;

    // Its octets are decimal even with a 0 in front, where .NET would read octal.
    private static IPAddress ParseIpv4(string text) =>
        text.Split('.') is { Length: 4 } octets ? new(Array.ConvertAll(octets, octet => (byte)Arguments.Number(octet))) : IPAddress.Any;

    private void ChangeIpv6(string text)
    {
        if (!IPAddress.TryParse(text, out var address) || address.AddressFamily != AddressFamily.InterNetworkV6)
        {
            throw Reject(text, "IPv6?");
        }

        Change(text);
    }

    private void Change(string text)
    {
        _value = text;
        SendEvent("update", text);
        Navigator.Advance(this);
    }
}
