using CharConsole.Service.Sources;
using CharConsole.Service.Values;

namespace CharConsole.Service.Settings;

/// <summary>A panel's settings, each under its name through every reload. It belongs to the loop, but for <see cref="Watch"/>.</summary>
internal sealed class SettingSet(ValueContext context, SourceSet sources)
{
    private readonly Lock _gate = new();
    private readonly Dictionary<string, SettingState> _byName = [];

    // Each list is replaced whole, so that the loop can go through it while another thread adds to it.
    private volatile SettingState[] _states = [];
    private volatile Setting[] _watchers = [];
    private Setting[] _described = [];
    private bool _isRestored = true;

    public SettingsStorage Storage { get; } = new(context);

    /// <summary>The views that code has asked for by name, which last as long as the panel.</summary>
    public IReadOnlyList<Setting> Watchers => _watchers;

    /// <summary>Gives a view of the setting of a name, whether or not there is one yet. Any thread may call it.</summary>
    public Setting<T> Watch<T>(string name)
    {
        lock (_gate)
        {
            if (_watchers.OfType<Setting<T>>().FirstOrDefault(watcher => watcher.Name == name) is { } known)
            {
                return known;
            }

            var view = new Setting<T>(rules: null, name) { State = StateOf(name) };
            view.Announce();
            _watchers = [.. _watchers, view];
            return view;
        }
    }

    /// <summary>Makes them these. Each that keeps its name keeps its value and its changes.</summary>
    /// <param name="settings">One for each name.</param>
    /// <param name="views">More objects for the same settings, of other types.</param>
    public void Reconcile(IReadOnlyList<Setting> settings, IReadOnlyList<Setting> views)
    {
        _described = [.. settings, .. views];
        lock (_gate)
        {
            Array.ForEach(_described, setting => setting.State = StateOf(setting.Name));
        }

        var names = settings.Select(setting => setting.Name).ToHashSet();
        foreach (var state in _states.Where(state => state.IsDeclared && !names.Contains(state.Name)))
        {
            state.Retire();
        }

        _isRestored = Storage.IsLoaded;
        foreach (var setting in settings)
        {
            setting.State!.Declare(setting.Declared!);
        }

        Prune();
        Array.ForEach([.. _described, .. _watchers], Announce);
    }

    public void Update()
    {
        if (!_isRestored && Storage.IsLoaded)
        {
            _isRestored = true;
            Array.ForEach(_states, state => state.Restore());
        }

        Array.ForEach(_states, static state => state.Update());
    }

    /// <summary>Raises the events of those that have changed.</summary>
    public void AnnounceChanges()
    {
        foreach (var setting in _described)
        {
            Announce(setting);
        }

        foreach (var setting in _watchers)
        {
            Announce(setting);
        }
    }

    public void ForEach(Action<SettingState> action) => Array.ForEach(_states, action);

    private SettingState StateOf(string name)
    {
        if (!_byName.TryGetValue(name, out var state))
        {
            state = new(name, context, sources, Storage);
            _byName[name] = state;
            _states = [.. _states, state];
        }

        return state;
    }

    private void Announce(Setting setting)
    {
        try
        {
            setting.Announce();
        }
        catch (Exception error)
        {
            context.Moment.Fail(setting, error);
        }
    }

    // One whose change is still running stays, so that the same name cannot start another beside it after a second reload.
    private void Prune()
    {
        lock (_gate)
        {
            var unused = _states.Where(state => state is { IsDeclared: false, IsIdle: true }).Except(_watchers.Select(view => view.State!));
            foreach (var state in unused)
            {
                _byName.Remove(state.Name);
            }

            _states = [.. _states.Where(state => _byName.ContainsKey(state.Name))];
        }
    }
}
