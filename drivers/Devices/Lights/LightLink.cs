using CharConsole.Devices.Boards;
using CharConsole.Devices.Linux;
using Microsoft.Extensions.Logging;

namespace CharConsole.Devices.Lights;

/// <summary>Keeps a backlight of its own at the latest level. Its faults never touch the text. One thread uses it.</summary>
internal sealed partial class LightLink(LightDevice device, Bus bus, TimeSpan? repairInterval, IBoard board, TimeProvider time, ILogger log)
    : IDisposable
{
    private static readonly TimeSpan RetryInterval = TimeSpan.FromSeconds(1);

    private IBacklightDriver? _driver;
    private Light? _light;
    private long _lastTry;

    /// <summary>Why the light cannot be reached; null while it can.</summary>
    public string? Fault { get; private set; }

    // Twice in each interval, so that a fault is gone well within one.
    private TimeSpan? Wait => _light is null ? null : (Fault is null ? repairInterval / 2 : RetryInterval) - time.GetElapsedTime(_lastTry);

    public void Show(Light light)
    {
        var isNew = light != _light;
        _light = light;
        if (isNew && Fault is null)
        {
            Send(light);
        }
    }

    /// <summary>Retries or repairs, if that is due. Returns how long until the next; null for never.</summary>
    public TimeSpan? Maintain()
    {
        if (Wait <= TimeSpan.Zero)
        {
            Send(_light!.Value);
        }

        return Wait < TimeSpan.Zero ? TimeSpan.Zero : Wait;
    }

    public void Dispose()
    {
        _driver?.Dispose();
        _driver = null;
    }

    [LoggerMessage(LogLevel.Warning, "Cannot reach the backlight, {Device}: {Fault}. Trying again every second.")]
    private static partial void LogLost(ILogger log, LightDevice device, string fault);

    [LoggerMessage(LogLevel.Information, "The backlight, {Device}, is back.")]
    private static partial void LogBack(ILogger log, LightDevice device);

    private void Send(Light light)
    {
        var before = Fault;
        try
        {
            _driver ??= device.Open(board, bus);
            _driver.Set(light);
            Fault = null;
        }
        catch (Exception error)
        {
            Fault = DeviceErrors.Explain(error, device is I2cLight ? bus as AddressedBus : null);
            Dispose();
        }

        _lastTry = time.GetTimestamp();
        if (before is null && Fault is not null)
        {
            LogLost(log, device, Fault);
        }
        else if (before is not null && Fault is null)
        {
            LogBack(log, device);
        }
    }
}
