using Microsoft.Extensions.Logging;

namespace CharConsole.Service;

/// <summary>The ledger of each real OLED that a panel has driven. A reload then never waits for one to be saved and read back.</summary>
internal sealed class WearTrackers(TimeProvider time, ILogger log)
{
    private readonly Dictionary<string, WearTracker> _byPath = [];

    public WearTracker Open(PanelOptions options)
    {
        var path = WearFile.PathOf(options);
        if (!_byPath.TryGetValue(path, out var ledger))
        {
            ledger = new(options.Model, new(new(path, options.Model, log), time));
            _byPath[path] = ledger;
        }

        // Nothing is on show in a ledger that is being opened, so all its time has been booked.
        ledger.Wear.SetUpsideDown(options.Model.UpsideDown);
        ledger.Store!.File.RatedHours = options.Model.RatedHours;
        return ledger;
    }

    /// <summary>Ends when each one's last save has.</summary>
    public Task Close() => Task.WhenAll(_byPath.Values.Select(ledger => ledger.Store!.Close()));
}
