using CharConsole.Widgets.PowerSaving;

namespace CharConsole.Service.Storage;

/// <summary>Keeps a running panel's wear in its file, without ever waiting for the disk. It belongs to the loop.</summary>
internal sealed class WearStore
{
    private readonly Task<Wear?> _earlier;
    private readonly BackgroundSaver _saver;
    private bool _isMerged;

    public WearStore(WearFile file, TimeProvider time)
    {
        File = file;
        _earlier = DedicatedThread.Run(file.Load);
        _saver = file.CreateSaver(_earlier, time);
    }

    public WearFile File { get; }

    /// <summary>Adds the wear of earlier runs to this one's, once it has been read.</summary>
    public void Merge(Wear wear)
    {
        if (!_isMerged && _earlier.IsCompletedSuccessfully)
        {
            _isMerged = true;
            AddEarlier(wear.Ticks, wear.IsUpsideDown);
        }
    }

    /// <summary>Takes a copy now, and writes it off the loop.</summary>
    public void Save(Wear wear)
    {
        var ticks = wear.Ticks.ToArray();

        // The file has the module's own dots, whichever way up it is used.
        if (wear.IsUpsideDown)
        {
            Array.Reverse(ticks);
        }

        var isWhole = _isMerged;
        _saver.Save(json =>
        {
            if (!isWhole)
            {
                isWhole = true;
                AddEarlier(ticks, isRotated: false);
            }

            File.Write(json, ticks);
        });
    }

    /// <summary>Ends when the last save has, which is tried again if it had failed.</summary>
    public Task Flush() => _saver.Flush();

    public Task Close() => _saver.Close();

    private void AddEarlier(Span<long> ticks, bool isRotated)
    {
        if (_earlier.Result is not { } earlier)
        {
            return;
        }

        for (var dot = 0; dot < ticks.Length; dot++)
        {
            ticks[dot] += earlier.Ticks[isRotated ? ticks.Length - 1 - dot : dot];
        }
    }
}
