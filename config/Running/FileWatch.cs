using Microsoft.Extensions.Logging;

namespace CharConsole.Config;

/// <summary>
/// Tells when a file has been saved. It watches the directory, since many editors write a new file and rename it over the
/// old; and if the file is a link, its target's directory too.
/// </summary>
internal sealed partial class FileWatch : IDisposable
{
    // An editor's truncate, write and rename come well within this of each other.
    private static readonly TimeSpan Quiet = TimeSpan.FromMilliseconds(100);

    private readonly Dictionary<string, FileSystemWatcher?> _watchers = [];
    private readonly string _path;
    private readonly ILogger _log;
    private readonly Timer _timer;
    private bool _disposed;

    public FileWatch(string path, Action saved, ILogger log)
    {
        _path = Path.GetFullPath(path);
        _log = log;
        _timer = new(_ =>
        {
            Aim();
            saved();
        });

        // A pipe, as in `run <(generate)`, cannot be read twice.
        if (!_path.StartsWith("/dev/fd/", StringComparison.Ordinal) && _path != "/dev/stdin")
        {
            Aim();

            // It may have been saved since it was read.
            Touch();
        }
    }

    public void Dispose()
    {
        lock (_watchers)
        {
            _disposed = true;
            _timer.Dispose();
            _watchers.Values.ToList().ForEach(watcher => watcher?.Dispose());
        }
    }

    [LoggerMessage(LogLevel.Warning, "Cannot watch {Path} for changes, so only SIGHUP reloads it: {Cause}")]
    private static partial void LogCannotWatch(ILogger log, string path, string cause);

    private void Touch()
    {
        lock (_watchers)
        {
            if (!_disposed)
            {
                _timer.Change(Quiet, Timeout.InfiniteTimeSpan);
            }
        }
    }

    private void Aim()
    {
        lock (_watchers)
        {
            string[] files = _disposed ? [] : [_path, Target()];
            foreach (var gone in _watchers.Keys.Except(files).ToList())
            {
                _watchers.Remove(gone, out var watcher);
                watcher?.Dispose();
            }

            foreach (var file in files.Where(file => !_watchers.ContainsKey(file)))
            {
                _watchers[file] = Watch(file);
            }
        }
    }

    private string Target()
    {
        try
        {
            return File.ResolveLinkTarget(_path, returnFinalTarget: true)?.FullName ?? _path;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return _path;
        }
    }

    private FileSystemWatcher? Watch(string file)
    {
        try
        {
            var watcher = new FileSystemWatcher(Path.GetDirectoryName(file)!, Path.GetFileName(file));
            watcher.Changed += (_, _) => Touch();
            watcher.Created += (_, _) => Touch();
            watcher.Renamed += (_, _) => Touch();
            watcher.Error += (_, _) => Touch();
            watcher.EnableRaisingEvents = true;
            return watcher;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            LogCannotWatch(_log, file, error.Message);
            return null;
        }
    }
}
