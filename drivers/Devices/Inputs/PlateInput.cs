using System.Device.I2c;

namespace CharConsole.Devices;

/// <summary>The five keys of Adafruit's MCP23017 plate, or of a clone. It leaves its interrupt pin unwired, so they are polled.</summary>
internal sealed class PlateInput(Mcp23017Bus bus) : Input
{
    // Further apart than a switch bounces.
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(20);

    // Pins A0 to A4.
    private static readonly KeyPress[] ByPin = [Key.Enter, Key.Right, Key.Down, Key.Up, Key.Left];

    // A clone may have its light on one of them.
    private readonly int _keyPins = (1 << ByPin.Length) - 1 & ~Bits.Mask(bus.Wires.Select(wire => wire.Pin));

    public override IEnumerable<KeyPress> Keys => ByPin.Where((_, pin) => (_keyPins >> pin & 1) != 0);

    internal override object Signature => $"keys of {bus}";

    public override string ToString() => "the plate's keys";

    protected override void Listen(KeyReporter keys, CancellationToken cancellationToken)
    {
        using var device = keys.Board.OpenI2c(bus.Path, bus.Address);
        var alarm = new Alarm();
        using var registration = cancellationToken.Register(alarm.Ring);
        while (!cancellationToken.IsCancellationRequested)
        {
            var closed = ReadClosed(device);
            for (var pin = 0; pin < ByPin.Length; pin++)
            {
                keys.Report(ByPin[pin], isDown: (closed >> pin & 1) != 0);
            }

            alarm.Sleep(Interval, keys.Time);
        }
    }

    // Until the display's driver has set the pull-ups, the pins float.
    private int ReadClosed(I2cDevice device)
    {
        var closed = ~Read(device, Mcp230xx.Port) & _keyPins;
        return closed != 0 && (Read(device, Mcp230xx.PullUps) & _keyPins) != _keyPins ? 0 : closed;
    }

    private static byte Read(I2cDevice device, byte register)
    {
        Span<byte> portA = [0];
        device.WriteRead([(byte)(register * 2)], portA);
        return portA[0];
    }
}
