namespace CharConsole.Service.State;

/// <summary>The values that one description of a panel has added.</summary>
internal sealed class ValueDeclarations
{
    private readonly OrderedDictionary<string, PanelValue> _values = [];
    private readonly List<Setting> _views = [];
    private (int Values, int Views)? _beforeFirstDescription;

    public IEnumerable<PanelValue> All => _values.Values;

    /// <summary>Views of those settings as other types.</summary>
    public IReadOnlyList<Setting> Views => _views;

    /// <exception cref="ArgumentException">The name is taken or reads as a path, or a setting's rules contradict each other.</exception>
    public void Add(PanelValue value)
    {
        if (value.Name.AsSpan().ContainsAny('.', '['))
        {
            throw new ArgumentException($"A value cannot be named {value.Name}, since . and [ select a field, as in cpu.percent.");
        }

        if (value is Setting setting && (setting.Declared is null ? "it only stands for another" : setting.Declared.Fault()) is { } fault)
        {
            throw new ArgumentException($"The setting {value.Name} cannot be added: {fault}.");
        }

        if (!_values.TryAdd(value.Name, value))
        {
            throw new ArgumentException($"The panel already has a value named {value.Name}.");
        }
    }

    /// <exception cref="ArgumentException">There is no such setting, or it cannot be of this type.</exception>
    public Setting<T> GetSetting<T>(string name)
    {
        if (_values.GetValueOrDefault(name) is not Setting { Declared: { } rules } setting)
        {
            throw new ArgumentException(
                $"{name} is not a setting; {Spelling.Hint(name, All.OfType<Setting>().Select(known => known.Name))}");
        }

        if (setting is Setting<T> same)
        {
            return same;
        }

        var view = new Setting<T>(rules, name);
        _views.Add(view.TypeMismatch(rules) is { } fault ? throw new ArgumentException(fault) : view);
        return view;
    }

    /// <summary>Forgets what the last description added, for options that are a service and so are described again and again.</summary>
    public void BeginDescription()
    {
        var (values, views) = _beforeFirstDescription ??= (_values.Count, _views.Count);
        _views.RemoveRange(views, _views.Count - views);
        while (_values.Count > values)
        {
            _values.RemoveAt(_values.Count - 1);
        }
    }
}
