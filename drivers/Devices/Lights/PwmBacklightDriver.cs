namespace CharConsole.Devices.Lights;

/// <summary>A channel of the kernel's pwm class. It is left running, so that a farewell stays lit.</summary>
internal sealed class PwmBacklightDriver : IBacklightDriver
{
    // 1 kHz, which does not flicker.
    private const long PeriodNanoseconds = 1_000_000;
    private const string ChannelPrefix = "pwm";

    private readonly SysfsDirectory _channel;

    // udev gives access a moment after the export, so the first try may fail.
    public PwmBacklightDriver(SysfsDirectory named)
    {
        _channel = named.Has("export") ? new(Path.Combine(named.Folder, $"{ChannelPrefix}0")) : named;
        var chip = new SysfsDirectory(Path.GetDirectoryName(_channel.Folder) ?? "");
        var name = Path.GetFileName(_channel.Folder);
        if (_channel.Has("period"))
        {
            return;
        }

        if (!chip.Has("export") || !name.StartsWith(ChannelPrefix, StringComparison.Ordinal))
        {
            throw new IOException("there is no LED, backlight or PWM channel there; its overlay may not be loaded");
        }

        chip.Write("export", name[ChannelPrefix.Length..]);
    }

    public void Set(Light light)
    {
        // The duty may never be over the period, and a new channel, whose period is 0, refuses even a duty of 0.
        if (_channel.Number("period") != PeriodNanoseconds)
        {
            if (_channel.Number("duty_cycle") != 0)
            {
                _channel.Write("duty_cycle", 0);
            }

            _channel.Write("period", PeriodNanoseconds);
        }

        _channel.Write("duty_cycle", light.Scale(PeriodNanoseconds));
        _channel.Write("enable", 1);
    }

    public void Dispose()
    {
    }
}
