using MQTTnet.Adapter;
using MQTTnet.Formatter;
using MQTTnet.Packets;

namespace CharConsole.Mqtt.Protocol;

/// <summary>
/// MQTTnet's packets, over a stream. Its own clients are not used: one polls four times a second and queues messages without limit,
/// and both take a packet of any size into memory. A broker that is told a limit drops what is past it without a word.
/// </summary>
internal sealed class PacketStream(Stream stream, MqttProtocolVersion version) : IDisposable
{
    // This leaves room for the largest payload, a byte more, and the longest topic with its properties.
    private const int MaxKeptBytes = MqttLimits.PayloadBytes + (128 << 10);
    private const int UsualBytes = 1024;

    // A length is in up to four bytes of seven bits, the least first.
    private const int LengthBits = 7;
    private const int MaxLengthBytes = 4;
    private const int MoreFollows = 1 << LengthBits;

    private readonly MqttPacketFormatterAdapter _formatter = new(version, new(UsualBytes, UsualBytes));
    private readonly BufferedStream _input = new(stream, UsualBytes);
    private readonly SemaphoreSlim _writing = new(1);
    private readonly byte[] _octet = new byte[1];

    public MqttProtocolVersion Version => version;

    /// <summary>The largest packet that the broker accepts, in bytes.</summary>
    public long MaxPacketSize { get; set; } = long.MaxValue;

    /// <summary>Reads the next packet. Only one read may run at a time.</summary>
    public async Task<MqttPacket> Read(CancellationToken stop)
    {
        var kind = await ReadOctet(stop);
        var length = await ReadLength(stop);
        var body = new byte[Math.Min(length, MaxKeptBytes)];
        await _input.ReadExactlyAsync(body, stop);
        await Skip(length - body.Length, stop);
        return _formatter.Decode(new ReceivedMqttPacket(kind, body, 2 + body.Length)) ?? throw new InvalidDataException();
    }

    /// <summary>Packets go in the order of the calls.</summary>
    public async Task Write(MqttPacket packet, CancellationToken stop)
    {
        await _writing.WaitAsync(stop);
        try
        {
            var bytes = _formatter.Encode(packet).ToArray();
            _formatter.Cleanup();
            if (bytes.Length > MaxPacketSize)
            {
                throw new PanelException($"the message is past the broker's limit of {MaxPacketSize} bytes");
            }

            await stream.WriteAsync(bytes, stop);
        }
        finally
        {
            _writing.Release();
        }
    }

    // The buffer is not disposed, since that would wait for a pending read.
    public void Dispose() => stream.Dispose();

    private async ValueTask<byte> ReadOctet(CancellationToken stop)
    {
        await _input.ReadExactlyAsync(_octet, stop);
        return _octet[0];
    }

    private async ValueTask<int> ReadLength(CancellationToken stop)
    {
        var length = 0;
        for (var place = 0; place < MaxLengthBytes; place++)
        {
            var octet = await ReadOctet(stop);
            length |= (octet % MoreFollows) << (LengthBits * place);
            if (octet < MoreFollows)
            {
                return length;
            }
        }

        throw new InvalidDataException();
    }

    private async ValueTask Skip(int count, CancellationToken stop)
    {
        var waste = count == 0 ? [] : new byte[64 << 10];
        for (var left = count; left > 0; left -= waste.Length)
        {
            await _input.ReadExactlyAsync(waste.AsMemory(0, Math.Min(left, waste.Length)), stop);
        }
    }
}
