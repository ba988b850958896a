using System.Device.I2c;

namespace CharConsole.Devices;

/// <summary>The MCP23017 plate's keys. It leaves its interrupt pin unwired, so they are polled.</summary>
internal sealed class PlateKeys(I2cDevice device, TimeProvider time) : IKeySource
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(20);

    // Pins A0 to A4.
    private static readonly Key[] Keys = [Key.Enter, Key.Right, Key.Down, Key.Up, Key.Left];
    private static readonly int AllKeys = (1 << Keys.Length) - 1;

    public void Listen(Action<KeyPress> press, CancellationToken stop)
    {
        // Two polls are further apart than a switch bounces.
        using var pad = new KeyPad([.. Keys.Select((key, pin) => new ButtonDecoder(key, pin) { Settling = default })], press, time);
        var alarm = new Alarm();
        using var registration = stop.Register(alarm.Ring);
        for (var last = 0; !stop.IsCancellationRequested; alarm.Sleep(Interval, time))
        {
            // Until the display's driver has set the pull-ups, the pins float.
            var closed = ~Read(Mcp230xx.Port) & AllKeys;
            closed = closed != 0 && (Read(Mcp230xx.PullUps) & AllKeys) != AllKeys ? 0 : closed;
            for (var pin = 0; closed != last && pin < Keys.Length; pin++)
            {
                pad.Change(pin, (closed >> pin & 1) != 0);
            }

            last = closed;
        }
    }

    public void Dispose() => device.Dispose();

    private byte Read(byte register)
    {
        Span<byte> portA = [0];
        device.WriteRead([(byte)(register * 2)], portA);
        return portA[0];
    }
}
