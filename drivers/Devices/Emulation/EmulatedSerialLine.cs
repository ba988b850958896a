using CharConsole.Devices.Boards;

namespace CharConsole.Devices.Emulation;

/// <summary>A serial port with the wire's time. Its module answers within the write.</summary>
internal sealed class EmulatedSerialLine(EmulatedBoard board, EmulatedSerialModule module, int speed) : ISerialLine
{
    private Action<byte>? _received;
    private Action<Exception>? _lost;

    public TimeSpan Age => board.Now - module.PoweredAt;

    private TimeSpan ByteTime => TimeSpan.FromSeconds(1) * ISerialLine.BitsPerByte / speed;

    public void Listen(Action<byte> received, Action<Exception> lost)
    {
        _received = received;
        _lost = lost;
        module.Sent += Receive;
        board.Unplugged += OnUnplugged;
    }

    public void Write(ReadOnlySpan<byte> bytes)
    {
        board.Call(default);
        foreach (var value in bytes)
        {
            board.Sleep(ByteTime);
            board.OnTransfer?.Invoke();
            if (!board.Plugged)
            {
                throw Unplugged();
            }

            if (board.BytesToLose > 0)
            {
                board.BytesToLose--;
            }
            else if (speed == module.Speed && module.Accepts(board.Now))
            {
                module.Execute(Devices.Protocol.Write.Data(value), board.Now);
            }
        }
    }

    public void Wait(TimeSpan limit) => board.Sleep(limit);

    public void Dispose()
    {
        module.Sent -= Receive;
        board.Unplugged -= OnUnplugged;
    }

    private static IOException Unplugged() => new("it has been unplugged");

    private void OnUnplugged() => _lost!(Unplugged());

    private void Receive(byte[] bytes)
    {
        board.Sleep(ByteTime * bytes.Length);
        Array.ForEach(bytes, _received!);
    }
}
