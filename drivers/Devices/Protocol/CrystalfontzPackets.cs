namespace CharConsole.Devices.Protocol;

/// <summary>Crystalfontz's packets: a type, a length, that many bytes, and a CRC. An instance finds them in a stream.</summary>
internal sealed class CrystalfontzPackets
{
    public const int MaxDataLength = 22;

    private const int HeaderLength = 2;
    private const int CrcLength = 2;

    // CRC-16/X-25, reflected.
    private const int Polynomial = 0x8408;

    private readonly List<byte> _waiting = [];

    public static byte[] Encode(int type, params ReadOnlySpan<byte> data)
    {
        byte[] body = [(byte)type, (byte)data.Length, .. data];
        var crc = Crc(body);
        return [.. body, (byte)crc, (byte)(crc >> 8)];
    }

    /// <summary>
    /// Takes the next byte, and returns the packet that it ends, if any. Each start is tried, so a packet that was cut short
    /// never holds up the one after it.
    /// </summary>
    public (byte Type, byte[] Data)? Decode(byte value)
    {
        _waiting.Add(value);
        if (_waiting.Count > HeaderLength + MaxDataLength + CrcLength)
        {
            _waiting.RemoveAt(0);
        }

        byte[] bytes = [.. _waiting];
        for (var start = 0; start + HeaderLength + CrcLength <= bytes.Length; start++)
        {
            var packet = bytes.AsSpan(start);
            var data = packet[HeaderLength..^CrcLength];
            if (packet[1] == data.Length && packet.SequenceEqual(Encode(packet[0], data)))
            {
                _waiting.Clear();
                return (packet[0], data.ToArray());
            }
        }

        return null;
    }

    private static int Crc(ReadOnlySpan<byte> bytes)
    {
        var crc = 0xFFFF;
        foreach (var value in bytes)
        {
            crc ^= value;
            for (var bit = 0; bit < 8; bit++)
            {
                crc = crc >> 1 ^ ((crc & 1) != 0 ? Polynomial : 0);
            }
        }

        return crc ^ 0xFFFF;
    }
}
