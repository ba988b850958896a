using CharConsole.Devices.Boards;
using CharConsole.Devices.Lights;

namespace CharConsole;

/// <summary>A backlight that the kernel drives.</summary>
/// <param name="folder">
/// One under /sys/class/leds or /sys/class/backlight, or a PWM channel such as /sys/class/pwm/pwmchip0/pwm1. A PWM chip's own folder
/// stands for its channel 0.
/// </param>
public sealed class KernelLight(string folder) : LightDevice
{
    /// <summary>The folder.</summary>
    public override string ToString() => folder;

    internal override IBacklightDriver Open(IBoard board, Bus display)
    {
        var files = new SysfsDirectory(Path.TrimEndingDirectorySeparator(folder));
        return files.Has(LedBacklightDriver.MaxBrightnessFile) ? new LedBacklightDriver(files) : new PwmBacklightDriver(files);
    }
}
