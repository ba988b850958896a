using CharConsole.Service.Machine;
using CharConsole.Service.Settings;
using CharConsole.Service.Sources;
using CharConsole.Service.Values;

namespace CharConsole.Service.State;

/// <summary>
/// A panel's settings, sources and system values. There is one for the life of the panel, and it reconciles itself with each new
/// description. It belongs to the loop, and has no thread or timer of its own.
/// </summary>
internal sealed class PanelRuntime
{
    // A setting may follow another that follows a third. A longer chain only takes another frame.
    private const int MaxPasses = 8;

    private readonly SourceSet _sources;
    private readonly SettingSet _settings;
    private volatile OrderedDictionary<string, PanelValue> _values = [];
    private RuntimeSetup? _setup;
    private long _announced;
    private Task _sourcesStopped = Task.CompletedTask;

    public PanelRuntime(ValueContext context)
    {
        Context = context;
        _sources = new(context);
        _settings = new(context, _sources);
    }

    /// <inheritdoc cref="PanelValues.Changed"/>
    public event Action? Changed;

    public ValueContext Context { get; }

    public SystemValues System { get; } = new();

    /// <summary>By name. It is replaced whole at a reload, so any thread may read it.</summary>
    public OrderedDictionary<string, PanelValue> Values => _values;

    public SettingsStorage Storage => _settings.Storage;

    /// <summary>Whether the first frame must wait, because each source is to be read once before it.</summary>
    public bool IsAwaitingFirstReadings => Context.Mode == ReadMode.Once && !_sources.HaveAllEnded;

    /// <summary>Takes on a description. What has the same name as before keeps its state, and only its rules change.</summary>
    /// <param name="declarations">Its values.</param>
    /// <param name="system">Its system values.</param>
    /// <param name="setup">Only the first description's counts.</param>
    /// <param name="settingsPath">The file of saved settings; null for none.</param>
    public void Reconcile(ValueDeclarations declarations, SystemValues system, RuntimeSetup setup, string? settingsPath)
    {
        if (_setup is null)
        {
            _setup = setup;
            Context.Mode = setup.Sources;
            System.Sampler = new SystemSampler(Context, setup.SystemFiles);
        }

        system.Sampler = System.Sampler;
        List<Setting> settings = [.. declarations.All.OfType<Setting>()];
        if (settingsPath is not null && settings.Exists(setting => setting.Declared!.IsSaved))
        {
            Storage.Open(settingsPath, isReadOnly: !_setup.SavesSettings);
        }

        _values = new(declarations.All.Concat(System.Named).DistinctBy(value => value.Name).Select(ByName));
        _sources.Reconcile(declarations.All.OfType<Source>());
        _settings.Reconcile(settings, declarations.Views);
        Context.NoteChange();
        foreach (var watcher in _settings.Watchers)
        {
            if (WatchFault(watcher) is { } fault)
            {
                Context.Moment.Fail(watcher, new PanelException(fault));
            }
        }
    }

    /// <inheritdoc cref="Panel.GetSetting"/>
    public Setting<T> GetSetting<T>(string name)
    {
        if (_values.Count > 0 && WatchFault(new Setting<T>(rules: null, name)) is { } fault)
        {
            throw new ArgumentException(fault);
        }

        return _settings.Watch<T>(name);
    }

    /// <summary>Before a frame: takes in what has ended or arrived, and tells of the changes.</summary>
    public void Update()
    {
        _sources.Collect();
        for (var pass = 0; pass < MaxPasses; pass++)
        {
            var version = Context.Version;
            _settings.Update();
            _settings.AnnounceChanges();
            if (version == Context.Version)
            {
                break;
            }
        }

        if (_announced != Context.Version)
        {
            _announced = Context.Version;
            RaiseChanged();
        }
    }

    /// <summary>After a frame: starts the readings that are due, now that it is known which sources are in use.</summary>
    public void StartReadings() => _sources.StartDue();

    /// <summary>Has the sources that are in use read again, since an action has ended.</summary>
    public void InvalidateSources(bool afterEdit) => _sources.Invalidate(afterEdit);

    /// <summary>At the loop's end: cancels the sources, and fails the changes that have not begun.</summary>
    public void BeginStop()
    {
        _settings.ForEach(setting => setting.BeginStop());
        _sourcesStopped = _sources.Stop();
    }

    /// <summary>Once the running changes have had their time: saves what was applied, and ends when the sources have stopped.</summary>
    /// <param name="timeout">The longest that it waits for the disk and the sources.</param>
    /// <param name="limit">The host's own limit.</param>
    public async Task EndStop(TimeSpan timeout, CancellationToken limit)
    {
        _settings.ForEach(setting => setting.EndRunning());
        await BoundedWait.AtMost(Task.WhenAll(Storage.Close(), _sourcesStopped), timeout, limit).ConfigureAwait(false);
        _settings.ForEach(setting => setting.EndSaving());
    }

    private static KeyValuePair<string, PanelValue> ByName(PanelValue value) => new(value.Name, value);

    private string? WatchFault(Setting watcher)
    {
        if (_values.GetValueOrDefault(watcher.Name) is Setting setting)
        {
            return watcher.TypeMismatch(setting.Declared!);
        }

        var names = _values.Values.OfType<Setting>().Select(known => known.Name);
        return $"{watcher.Name} is not a setting; {Spelling.Hint(watcher.Name, names)}";
    }

    private void RaiseChanged()
    {
        try
        {
            Changed?.Invoke();
        }
        catch (Exception error)
        {
            Context.Moment.Fail(this, error);
        }
    }
}
