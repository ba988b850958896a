using Fluid.Values;
using Microsoft.Extensions.Logging;

namespace CharConsole.Config;

/// <summary>Something that a template can name.</summary>
internal interface IValue
{
    FluidValue Read(Clock clock);
}

/// <summary>What a running panel's values need from their host.</summary>
/// <param name="Time">The clock.</param>
/// <param name="Log">For sources that fail and recover.</param>
/// <param name="Changed">Called on any thread when a value has changed.</param>
/// <param name="Saved">Where settings are kept; null to keep none.</param>
internal sealed record SourceContext(TimeProvider Time, ILogger Log, Action Changed, SettingsFile? Saved = null);

/// <summary>A panel's values by name. It is read on the loop; sources fill it from other threads.</summary>
internal sealed class ValueStore(Machine machine)
{
    private readonly Dictionary<string, IValue> _values = BuiltIns.Of(machine);
    private SourceContext? _surroundings;
    private long _changes;

    public Machine Machine => machine;

    /// <summary>Counts changes of settings and sources, which may come within a frame.</summary>
    public long Changes => Volatile.Read(ref _changes);

    public WorkBudget WorkBudget { get; } = new();

    public Secrets Secrets { get; } = new();

    public Dependencies Dependencies => field ??= new(this);

    public Language Language { get; } = new();

    public Clock Clock { get; } = new();

    /// <summary>The panel that reads the values; null before there is one.</summary>
    public Panel? Panel
    {
        get;
        set
        {
            field = value;
            Clock.Moment = value?.Moment;
        }
    }

    /// <summary>Called on any thread when a setting or a source may have changed.</summary>
    public Action? Watcher { get; set; }

    public TimeProvider Time => _surroundings?.Time ?? TimeProvider.System;

    public TimeZoneInfo TimeZone => _surroundings?.Time.LocalTimeZone ?? TimeZoneInfo.Local;

    public IEnumerable<string> Names => _values.Where(pair => pair.Value is not ConsoleSource).Select(pair => pair.Key);

    public IEnumerable<Source> Sources => _values.Values.OfType<Source>();

    public IEnumerable<Setting> Settings => _values.Values.OfType<Setting>();

    /// <summary>Ends when every setting changed so far is on disk.</summary>
    public Task Saved => _surroundings?.Saved?.Written ?? Task.CompletedTask;

    /// <summary>A user's name hides a built-in.</summary>
    public void Define(string name, IValue value) => _values[name] = value;

    public IValue? Find(string name) => _values.GetValueOrDefault(name);

    public FluidValue? Read(string name) => Find(name)?.Read(Clock) is { } value ? Secrets.Pass(value) : null;

    /// <summary>Fills in a command or a request, from any other thread.</summary>
    public Task<T> OnLoop<T>(Func<T> fill)
    {
        if (Panel is { } panel)
        {
            return panel.InvokeAsync(() => Secrets.Revealing(fill));
        }

        lock (_values)
        {
            return Task.FromResult(Secrets.Revealing(fill));
        }
    }

    public Task OnLoop(Action change) => OnLoop(() =>
    {
        change();
        return true;
    });

    /// <summary>Has each source read again when it is next used, since an action has ended. Any thread may call it.</summary>
    /// <param name="changed">The setting whose action it was, if it was one's.</param>
    public void Invalidate(Setting? changed = null)
    {
        var followed = changed?.Follower is { } follower ? Dependencies.Behind([follower.Expression]) : [];
        foreach (var source in Sources.OfType<PolledSource>())
        {
            source.Invalidate(slightly: changed is not null && !followed.Contains(source));
        }

        _surroundings?.Changed();
    }

    /// <summary>Says, on any thread, that a setting or a source has changed.</summary>
    public void NoteChange(IValue value)
    {
        Interlocked.Increment(ref _changes);
        Dependencies.Tell(value);
        Watcher?.Invoke();
    }

    /// <summary>Says that a source has been read. Even if it is as it was, a setting may have been waiting for that.</summary>
    public void NoteReading()
    {
        if (Settings.Any(setting => setting.Follower is { IsHeld: true }))
        {
            _surroundings?.Changed();
            Watcher?.Invoke();
        }
    }

    public DateTimeOffset Now() => BuiltIns.Now(Clock);

    /// <summary>Null takes it back to never having been set.</summary>
    public void Set(Setting setting, FluidValue? value)
    {
        setting.Chosen = value;
        Secrets.Remember(setting);
        NoteChange(setting);
        if (setting.IsSaved)
        {
            _surroundings?.Saved?.Put(setting.Name, value);
        }
    }

    /// <summary>Starts the sources. From the store of the file's last version, it takes the settings and each unchanged source.</summary>
    public void Start(SourceContext context, ValueStore? old = null)
    {
        _surroundings = context;
        machine.Changed = context.Changed;
        foreach (var setting in Settings)
        {
            var before = old?.Find(setting.Name) as Setting;
            before?.Applier.Successor = setting.Applier;
            if (setting.Fit(before?.Chosen ?? (setting.IsSaved ? context.Saved?.Get(setting.Name) : null)) is { } kept)
            {
                Set(setting, kept);
            }
        }

        var fresh = new List<Source>();
        foreach (var source in Sources.ToList())
        {
            if (old?.Find(source.Name) is Source running && running.Definition == source.Definition)
            {
                running.NeedsFields = source.NeedsFields;
                _values[source.Name] = running;
            }
            else
            {
                fresh.Add(source);
            }
        }

        Link();
        fresh.ForEach(source => source.Start(context));
        foreach (var dropped in (old?.Sources ?? []).Except(Sources))
        {
            _ = dropped.Stop();
        }
    }

    /// <summary>Reads each source once, and holds each built-in but the time at its first reading.</summary>
    public Task ReadOnce(SourceContext context, Dictionary<string, FluidValue>? saved = null)
    {
        foreach (var setting in Settings.Where(setting => setting.IsSaved))
        {
            setting.Chosen ??= setting.Fit(saved?.GetValueOrDefault(setting.Name));
        }

        Link();
        _surroundings = context;
        machine.IsFrozen = true;
        Clock.Start = context.Time.GetLocalNow();
        return Task.WhenAll(Sources.Select(source => source.ReadOnce(context with { Time = TimeProvider.System })));
    }

    public Task Stop() =>
        Task.WhenAll([.. Sources.Select(source => source.Stop()), _surroundings?.Saved?.Close() ?? Task.CompletedTask]);

    /// <summary>Takes saved settings that were read only after the start, but for any that have been changed since.</summary>
    public void Restore()
    {
        foreach (var setting in Settings.Where(setting => setting is { IsSaved: true, Chosen: null }))
        {
            if (setting.Fit(_surroundings?.Saved?.Get(setting.Name)) is { } kept)
            {
                Set(setting, kept);
            }
        }
    }

    private void Link()
    {
        Settings.ToList().ForEach(Secrets.Remember);
        Sources.ToList().ForEach(source => source.Store = this);
        Dependencies.Link();
    }
}
