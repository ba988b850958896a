using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;
using System.Diagnostics;

namespace CharConsole.Benchmarks;

/// <summary>An emulated board whose wire takes as long as a real one.</summary>
internal sealed class RealTimeBoard : IBoard
{
    private readonly EmulatedBoard _display;
    private readonly EmulatedBoard _inputs;
    private readonly long _start = Stopwatch.GetTimestamp();
    private long _calls;

    public RealTimeBoard(EmulatedBoard display, EmulatedBoard inputs)
    {
        (_display, _inputs) = (display, inputs);

        // Within a transfer the real clock waits for the wire; between two, the wire's catches up.
        display.OnTransfer = () =>
        {
            display.Sleep(display.Calls != _calls && Now > display.Now ? Now - display.Now : default);
            _calls = display.Calls;
            Delay.AtLeast(display.Now - Now);
        };
    }

    public TimeSpan Now => Stopwatch.GetElapsedTime(_start);

    public void Sleep(TimeSpan time) => Delay.AtLeast(time);

    public I2cDevice OpenI2c(string device, int address) => _display.OpenI2c(device, address);

    public int? I2cSpeed(string device) => null;

    public SpiDevice OpenSpi(string device, SpiMode mode, int speed) => _display.OpenSpi(device, mode, speed);

    public GpioController OpenGpio(string? chip) => _inputs.OpenGpio(chip);

    public IDisposable? Claim(IDeviceLocation bus) => null;
}
