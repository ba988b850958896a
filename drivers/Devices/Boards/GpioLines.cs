using System.Device.Gpio;

namespace CharConsole.Devices.Boards;

/// <summary>Output lines that remember their levels, since each change is a system call.</summary>
internal sealed class GpioLines(GpioController gpio) : IDisposable
{
    private readonly Dictionary<int, PinValue> _levels = [];

    /// <summary>Pulled up, where the driver can do that: libgpiod can from 1.5.</summary>
    public static PinMode InputMode(GpioController gpio, int pin, PinMode pull = PinMode.InputPullUp) =>
        gpio.IsPinModeSupported(pin, pull) ? pull : PinMode.Input;

    public void Claim(int pin, PinValue level)
    {
        if (gpio.IsPinOpen(pin))
        {
            gpio.SetPinMode(pin, PinMode.Output);
            gpio.Write([new(pin, level)]);
        }
        else
        {
            gpio.OpenPin(pin, PinMode.Output, level);
        }

        _levels[pin] = level;
    }

    /// <summary>Makes it an input, pulled up so that a line that nothing drives reads as a stuck busy flag.</summary>
    public void Release(int pin)
    {
        if (!gpio.IsPinOpen(pin))
        {
            gpio.OpenPin(pin);
        }

        gpio.SetPinMode(pin, InputMode(gpio, pin));
    }

    public void Set(int pin, PinValue level)
    {
        if (_levels[pin] != level)
        {
            // On libgpiod 2 the span overload saves a query of the line.
            gpio.Write([new(pin, level)]);
            _levels[pin] = level;
        }
    }

    public bool Get(int pin) => gpio.Read(pin) == PinValue.High;

    public void Dispose() => gpio.Dispose();
}
