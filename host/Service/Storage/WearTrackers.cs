using Microsoft.Extensions.Logging;

namespace CharConsole.Service.Storage;

/// <summary>
/// The wear tracker of each real OLED that a panel has driven. A reload then never waits for one to be saved and read back.
/// </summary>
internal sealed class WearTrackers(TimeProvider time, ILogger log)
{
    private readonly Dictionary<string, WearTracker> _byPath = [];

    public WearTracker Open(string path, DisplayModel model)
    {
        if (!_byPath.TryGetValue(path, out var tracker))
        {
            tracker = new(model, new(new(path, model, log), time));
            _byPath[path] = tracker;
        }

        // Nothing is on show in a tracker that is being opened, so all its time has been recorded.
        tracker.Wear.SetUpsideDown(model.UpsideDown);
        tracker.Store!.File.RatedHours = model.RatedHours;
        return tracker;
    }

    /// <summary>Ends when each one's last save has.</summary>
    public Task Close() => Task.WhenAll(_byPath.Values.Select(tracker => tracker.Store!.Close()));
}
