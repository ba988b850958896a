using System.Net;
using System.Net.Sockets;
using CharConsole.Widgets.Menus;

namespace CharConsole;

/// <summary>An IPv4 address, entered an octet at a time. An IPv6 address is shown, but the panel refuses to edit it.</summary>
public sealed class IpAddressItem : SettingItem<IPAddress>
{
    /// <summary>For a value that the program keeps.</summary>
    /// <param name="label">The text at its left.</param>
    /// <param name="get">Reads the value.</param>
    /// <param name="set">Takes a new value.</param>
    public IpAddressItem(string label, Func<IPAddress> get, Action<IPAddress> set)
        : base(label, get, set)
    {
    }

    /// <summary>For a setting of the panel.</summary>
    /// <param name="label">The text at its left.</param>
    /// <param name="setting">What it edits.</param>
    public IpAddressItem(string label, ISetting<IPAddress> setting)
        : base(label, setting)
    {
    }

    internal override bool OnlyOpens => true;

    internal override bool KeepsDraft => true;

    /// <inheritdoc/>
    protected override Widget Edit(Draft<IPAddress> draft)
    {
        var address = draft.Value ?? IPAddress.Any;
        if (address is { AddressFamily: AddressFamily.InterNetworkV6, IsIPv4MappedToIPv6: false })
        {
            throw new PanelException(draft.Moment.Words.NotIPv4);
        }

        draft.Value = address.MapToIPv4();
        return new OctetEditor(draft);
    }
}
