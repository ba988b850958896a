namespace CharConsole.Devices.Boards;

/// <summary>An opened serial port: eight bits, no parity, one stop bit and no flow control. One thread writes to it.</summary>
internal interface ISerialLine : IDisposable
{
    /// <summary>A start bit, eight of data and a stop bit.</summary>
    const int BitsPerByte = 10;

    /// <summary>How long ago the port appeared, which on USB is when its module got power.</summary>
    TimeSpan Age { get; }

    /// <summary>Starts to receive. Both are called on any thread.</summary>
    /// <param name="received">Given each byte that arrives.</param>
    /// <param name="lost">Told why, if the port goes away.</param>
    void Listen(Action<byte> received, Action<Exception> lost);

    /// <summary>Returns once they have had their time on the wire, so that frames never queue in the kernel.</summary>
    void Write(ReadOnlySpan<byte> bytes);

    /// <summary>Sleeps until bytes have been taken since it last returned, or for this long. It may return early.</summary>
    void Wait(TimeSpan limit);
}
