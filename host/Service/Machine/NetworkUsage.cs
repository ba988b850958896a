namespace CharConsole;

/// <summary>A network interface.</summary>
/// <param name="Name">Such as eth0.</param>
/// <param name="IsUp">Whether it has a link.</param>
/// <param name="Address">Its IPv4 address, or else an IPv6 one that is not link-local; null if it has none.</param>
/// <param name="Mac">Its hardware address; empty if it has none.</param>
/// <param name="Received">The bytes that it has received.</param>
/// <param name="Sent">The bytes that it has sent.</param>
/// <param name="ReceiveRate">The bytes a second received since the last sample.</param>
/// <param name="SendRate">The bytes a second sent since the last sample.</param>
public sealed record NetworkUsage(
    string Name, bool IsUp, string? Address, string Mac, long Received, long Sent, long ReceiveRate, long SendRate);
