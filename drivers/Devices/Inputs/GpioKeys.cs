using System.Device.Gpio;

namespace CharConsole.Devices;

/// <summary>Switches on GPIO lines, by edge events.</summary>
internal sealed class GpioKeys : IKeySource
{
    private static int _watchedPins;

    private readonly GpioController _gpio;
    private readonly int[] _pins;
    private readonly IKeyDecoder[] _decoders;
    private readonly TimeProvider _time;

    public GpioKeys(GpioController gpio, int[] pins, Func<Func<int, bool>, IKeyDecoder[]> decoders, TimeProvider time)
    {
        (_gpio, _pins, _time) = (gpio, pins, time);
        Array.ForEach(pins, pin => gpio.OpenPin(pin, GpioLines.InputMode(gpio, pin)));

        // For the pull-ups to charge the wires, and any capacitor across a switch.
        Thread.Sleep(10);
        _decoders = decoders(pin => gpio.Read(pin) == PinValue.Low);
    }

    public void Listen(Action<KeyPress> press, CancellationToken stop)
    {
        // libgpiod 1's driver blocks a pool thread for each pin, and the pool adds threads only slowly past its minimum.
        ThreadPool.GetMinThreads(out var workers, out var completions);
        ThreadPool.SetMinThreads(
            Math.Max(workers, Environment.ProcessorCount + Interlocked.Add(ref _watchedPins, _pins.Length)), completions);
        using var pad = new KeyPad(_decoders, press, _time);
        try
        {
            // The edge itself gives the level: by the time that it could be read, the contact may have moved on.
            Array.ForEach(_pins, pin => _gpio.RegisterCallbackForPinValueChangedEvent(
                pin, PinEventTypes.Rising | PinEventTypes.Falling, (_, edge) => pad.Change(pin, edge.ChangeType == PinEventTypes.Falling)));
            stop.WaitHandle.WaitOne();
        }
        finally
        {
            Interlocked.Add(ref _watchedPins, -_pins.Length);
        }
    }

    public void Dispose() => _gpio.Dispose();
}
