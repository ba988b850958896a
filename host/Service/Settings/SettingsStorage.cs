using CharConsole.Service.Storage;
using CharConsole.Service.Values;

namespace CharConsole.Service.Settings;

/// <summary>Where a panel's saved settings are kept. The file is opened when the first of them needs it.</summary>
internal sealed class SettingsStorage(ValueContext context)
{
    // How long the first frame waits for the saved settings, before it shows their defaults.
    private static readonly TimeSpan LoadTimeout = TimeSpan.FromMilliseconds(500);

    private volatile SettingsFile? _file;
    private Dictionary<string, object>? _readOnly;

    /// <summary>Whether the file has been read, or there is none to read.</summary>
    public bool IsLoaded => _file is not { Loaded.IsCompleted: false };

    /// <summary>Why nothing can be saved; null if it can. Any thread may ask.</summary>
    public string? Fault => _file?.Fault;

    /// <summary>Whether something is still being written.</summary>
    public bool IsWriting => _file is { Written.IsCompleted: false };

    /// <summary>Opens the file, unless one is open. A dry run only reads it.</summary>
    public void Open(string path, bool isReadOnly)
    {
        if (_file is not null || _readOnly is not null)
        {
            return;
        }

        if (isReadOnly)
        {
            _readOnly = SettingsFile.Peek(path);
            return;
        }

        _file = new(path, context.Time, context.Log);
        if (!_file.Loaded.Wait(LoadTimeout))
        {
            _file.Loaded.ContinueWith(_ => context.Moment.Wake(), TaskScheduler.Default);
        }
    }

    public object? Get(string name) => _file?.Get(name) ?? _readOnly?.GetValueOrDefault(name);

    /// <summary>Ends when the value has been written, or has failed to be.</summary>
    public Task Put(string name, object value)
    {
        _file?.Put(name, value);
        return _file?.Written ?? Task.CompletedTask;
    }

    /// <summary>Ends when all is written, after one more try at what has failed.</summary>
    public Task Close() => _file?.Close() ?? Task.CompletedTask;
}
