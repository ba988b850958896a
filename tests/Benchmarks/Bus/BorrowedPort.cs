using Iot.Device.CharacterLcd;

namespace CharConsole.Benchmarks;

/// <summary>Lends Iot.Device.CharacterLcd our start-up, transport and waits on a bus that it has no driver for.</summary>
internal sealed class BorrowedPort : LcdInterface
{
    private readonly Controller _controller;

    public BorrowedPort(Controller controller)
    {
        _controller = controller;
        controller.Start();
    }

    public override bool EightBitMode => true;

    public override bool BacklightOn { get; set; }

    public override void SendCommand(byte command) => _controller.Send(command);

    public override void SendData(byte value) => _controller.Send(Write.Data(value));

    public override void SendCommands(ReadOnlySpan<byte> values) => Array.ForEach(values.ToArray(), SendCommand);

    public override void SendData(ReadOnlySpan<byte> values) => Array.ForEach(values.ToArray(), SendData);

    public override void SendData(ReadOnlySpan<char> values) => Array.ForEach(values.ToArray(), value => SendData((byte)value));

    protected override void Dispose(bool disposing)
    {
        _controller.Dispose();
        base.Dispose(disposing);
    }
}
