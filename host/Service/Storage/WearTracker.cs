using CharConsole.Devices.Emulation;
using CharConsole.Widgets.PowerSaving;

namespace CharConsole.Service.Storage;

/// <summary>Books what the glass shows as wear, and saves that each hour in which there was any.</summary>
/// <param name="model">The module.</param>
/// <param name="store">Null unless it is a real OLED.</param>
internal sealed class WearTracker(DisplayModel model, WearStore? store)
{
    private static readonly TimeSpan SaveInterval = TimeSpan.FromHours(1);

    private TimeSpan? _saveAt;
    private bool _isLit;

    public Wear Wear { get; } = new(model.Columns, model.Rows);

    public WearStore? Store => store;

    /// <param name="glass">Null while the display is unplugged.</param>
    /// <param name="now">The loop's time.</param>
    public void Record(Glass? glass, TimeSpan now)
    {
        for (var cell = 0; cell < model.Columns * model.Rows; cell++)
        {
            Wear.Show(cell, glass?.DotsAt(cell % model.Columns, cell / model.Columns, blinkLit: false) ?? Dots.Blank, now);
        }

        _isLit = glass is { IsOn: true };
        _saveAt ??= _isLit && store is not null ? now + SaveInterval : null;
    }

    public void SaveIfDue(Moment moment)
    {
        store?.Merge(Wear);
        if (_saveAt is { } due && moment.Reached(due))
        {
            Save(moment.Elapsed);
            SaveIfDue(moment);
        }
    }

    /// <summary>Ends when it is on disk, or has failed to be.</summary>
    public Task Save(TimeSpan now)
    {
        if (_saveAt is not null)
        {
            Wear.Flush(now);
            store!.Save(Wear);
            _saveAt = _isLit ? now + SaveInterval : null;
        }

        return store?.Flush() ?? Task.CompletedTask;
    }
}
