using System.Device.I2c;
using CharConsole.Devices.Protocol;
using CharConsole.Devices.Support;

namespace CharConsole.Devices.Buses;

/// <summary>The five keys of Adafruit's MCP23017 plate, or of a clone. It leaves its interrupt pin unwired, so they are polled.</summary>
internal sealed class PlateInput(Mcp23017Bus bus) : Input
{
    // Shorter than a quick tap, which takes 50 ms or more.
    private static readonly TimeSpan RestingInterval = TimeSpan.FromMilliseconds(45);

    // For the gaps between quick presses, and still further apart than a switch bounces.
    private static readonly TimeSpan BusyInterval = TimeSpan.FromMilliseconds(15);
    private static readonly TimeSpan StaysBusy = TimeSpan.FromSeconds(5);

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
        var wake = new WakeSignal();
        using var registration = cancellationToken.Register(wake.Set);
        var closed = 0;
        long? lastUsed = null;
        while (!cancellationToken.IsCancellationRequested)
        {
            var began = keys.Time.GetTimestamp();
            closed = ReadClosed(device, closed);
            for (var pin = 0; pin < ByPin.Length; pin++)
            {
                keys.Report(ByPin[pin], isDown: (closed >> pin & 1) != 0);
            }

            lastUsed = closed == 0 ? lastUsed : began;
            var isBusy = lastUsed is { } used && keys.Time.GetElapsedTime(used) < StaysBusy;

            // A reading that had to wait for the bus must not put off the next at rest, nor bring it within a bounce.
            var wait = RestingInterval - keys.Time.GetElapsedTime(began);
            wake.Wait(isBusy || wait < BusyInterval ? BusyInterval : wait, keys.Time);
        }
    }

    // Until the display's driver has set the port up, its pins float or may be inverted. That can end at any moment, so a new
    // press counts only in a reading that was made after the set-up was seen.
    private int ReadClosed(I2cDevice device, int before)
    {
        var closed = ReadPort(device);
        if ((closed & ~before) == 0)
        {
            return closed;
        }

        var isSetUp = (Read(device, Mcp230xx.PullUps) & _keyPins) == _keyPins && (Read(device, Mcp230xx.Polarity) & _keyPins) == 0;
        return isSetUp ? ReadPort(device) : 0;
    }

    private int ReadPort(I2cDevice device) => ~Read(device, Mcp230xx.Port) & _keyPins;

    private static byte Read(I2cDevice device, byte register)
    {
        Span<byte> portA = [0];
        device.WriteRead([(byte)(register * 2)], portA);
        return portA[0];
    }
}
