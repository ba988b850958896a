namespace CharConsole.Benchmarks;

/// <summary>What a program sent to the stand-in for a 20x4's backpack, as fake-board.c has recorded it.</summary>
internal sealed class Wire
{
    private const int NanosecondsPerBit = 10_000;
    private const int BitsPerByte = 9;
    private const int StartAddressAndStopBits = 11;

    private readonly List<(long End, byte[] Bytes)> _messages = [];

    public Wire(string path)
    {
        using var reader = new BinaryReader(new MemoryStream(File.ReadAllBytes(path)));
        while (reader.BaseStream.Position < reader.BaseStream.Length)
        {
            _messages.Add((reader.ReadInt64(), reader.ReadBytes((int)reader.ReadInt64())));
        }
    }

    /// <summary>How long the bus was in use between two timestamps.</summary>
    public TimeSpan BusyBetween(long from, long to)
    {
        var bits = _messages.Where(message => message.End >= from && message.End < to)
            .Sum(message => StartAddressAndStopBits + BitsPerByte * message.Bytes.Length);
        return TimeSpan.FromTicks((long)bits * NanosecondsPerBit / TimeSpan.NanosecondsPerTick);
    }

    /// <summary>The timestamp at which the emulated glass first had each text as its first row.</summary>
    public Dictionary<string, long> FirstRows()
    {
        var board = new EmulatedBoard(new(DisplayModel.Lcd2004), new Pcf8574Bus());
        var backpack = board.OpenI2c("", 0x27);
        var first = new Dictionary<string, long>();
        foreach (var (end, bytes) in _messages)
        {
            // Only what is shown matters here, not whether the waits were kept.
            board.Sleep(TimeSpan.FromSeconds(1));
            backpack.Write(bytes);
            first.TryAdd(board.Snapshot().Rows[0].TrimEnd(), end);
        }

        return first;
    }
}
