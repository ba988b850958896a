using Microsoft.Extensions.Logging;

namespace CharConsole.Config.Watching;

/// <summary>
/// Tells when a path may hold something new: its file was saved, or a folder or a link on the way to it was replaced. It looks at
/// the disk only on its own thread.
/// </summary>
internal sealed partial class FileWatcher : IDisposable
{
    // An editor's truncate, write and rename come well within this of each other.
    private static readonly TimeSpan DebounceTime = TimeSpan.FromMilliseconds(100);

    private readonly CancellationTokenSource _stop = new();
    private readonly string _path;
    private readonly Action _saved;
    private readonly ILogger _log;
    private string? _fault;

    public FileWatcher(string fullPath, Action saved, ILogger log)
    {
        _path = fullPath;
        _saved = saved;
        _log = log;
        new Thread(Run) { Name = "CharConsole watch", IsBackground = true }.Start();
    }

    public void Dispose() => _stop.Cancel();

    [LoggerMessage(LogLevel.Warning, "Cannot watch {Path} for changes, so only SIGHUP reloads it: {Cause}")]
    private static partial void LogCannotWatch(ILogger log, string path, string cause);

    private void Run()
    {
        // A pipe, as in `run <(generate)`, cannot be read twice.
        if (_path.StartsWith("/dev/fd/", StringComparison.Ordinal) || _path == "/dev/stdin")
        {
            return;
        }

        try
        {
            while (!_stop.IsCancellationRequested)
            {
                WatchOnce();
            }
        }
        catch (IOException error)
        {
            Report(error.Message);
        }
    }

    // The first round tells too, since the file may have been saved since it was read.
    private void WatchOnce()
    {
        using var inotify = new Inotify(_stop.Token);
        var route = PathWalk.To(_path);
        var fault = AddWatches(inotify, route);
        if (!route.SequenceEqual(PathWalk.To(_path)) || inotify.Wait(DebounceTime) || _stop.IsCancellationRequested)
        {
            return;
        }

        Report(fault);
        _saved();
        inotify.Wait(timeout: null);
    }

    // A folder that is some process's working directory says nothing of its own removal. It must be emptied first, though, so
    // its parent needs watching only while the file is missing.
    private static string? AddWatches(Inotify inotify, List<PathStep> route)
    {
        var fault = default(string);
        foreach (var hop in route)
        {
            var isLast = ReferenceEquals(hop, route[^1]);
            try
            {
                inotify.WatchFolder(hop.Folder);
                if (isLast || hop.IsLink || !route[^1].IsThere)
                {
                    inotify.WatchName(hop.Folder, hop.Name, contents: isLast && hop.IsThere);
                }
            }
            catch (IOException error)
            {
                fault = isLast ? error.Message : fault;
            }
        }

        return fault;
    }

    private void Report(string? fault)
    {
        if (fault is not null && fault != _fault)
        {
            LogCannotWatch(_log, _path, fault);
        }

        _fault = fault;
    }
}
