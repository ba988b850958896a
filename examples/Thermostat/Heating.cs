using CharConsole;
using Microsoft.Extensions.Hosting;

namespace Thermostat;

/// <summary>Keeps a room near its target, and tells the panel when it gets there.</summary>
public sealed class Heating(IRoom room, Panel panel)
{
    // Keeps the relay from chattering.
    private const double Margin = 0.5;

    public double Target { get; set; } = 21;

    public bool IsEnabled { get; set; } = true;

    public bool IsHeating { get; private set; }

    public double Temperature => room.Temperature;

    public void Regulate()
    {
        if (IsHeating && Temperature >= Target)
        {
            panel.Notify("Warm enough", TimeSpan.FromSeconds(2));
        }

        IsHeating = IsEnabled && Temperature < (IsHeating ? Target : Target - Margin);
        room.SetHeater(IsHeating);
        panel.Refresh();
    }
}

public sealed class HeatingService(Heating heating) : BackgroundService
{
    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(TimeSpan.FromSeconds(1));
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            heating.Regulate();
        }
    }
}
