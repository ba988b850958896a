namespace CharConsole.Devices.Protocol;

/// <summary>The registers of an MCP23008. In bank 0 an MCP23017 has each twice, for ports A and B, at twice the address.</summary>
internal static class Mcp230xx
{
    public const byte Direction = 0x00;
    public const byte Polarity = 0x01;
    public const byte Configuration = 0x05;
    public const byte PullUps = 0x06;
    public const byte Port = 0x09;
    public const byte Latch = 0x0A;

    /// <summary>SEQOP: the register pointer stays put, or on an MCP23017 goes back and forth between A and B.</summary>
    public const byte ByteMode = 0x20;
}
