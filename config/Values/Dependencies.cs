namespace CharConsole.Config;

/// <summary>Which values are made from which.</summary>
internal sealed class Dependencies(ValueStore values)
{
    private Source[] _dependents = [];

    /// <summary>The values that some templates name, and those that these are made from, up to the sources.</summary>
    public HashSet<IValue> Behind(IEnumerable<Template> templates, bool throughSources = false)
    {
        var found = new HashSet<IValue>();
        var waiting = new Stack<Template>(templates);
        while (waiting.TryPop(out var template))
        {
            foreach (var value in template.Names.Select(values.Find).OfType<IValue>().Where(found.Add))
            {
                Parts(value, throughSources).ForEach(waiting.Push);
            }
        }

        return found;
    }

    /// <summary>A value, and all that it is made from, up to the sources.</summary>
    public HashSet<IValue> Behind(IValue value) => [value, .. Behind(Parts(value, throughSources: false))];

    /// <summary>The values that some templates may give away, leaving out what those are made from.</summary>
    public IEnumerable<IValue> ExposedBy(IEnumerable<Template> templates) =>
        templates.SelectMany(template => template.Exposes).Select(values.Find).OfType<IValue>();

    /// <summary>A secret that is among some values or has had any part in them; null if there is none.</summary>
    public Setting? SecretIn(IEnumerable<IValue> some)
    {
        var found = some.ToHashSet();
        var waiting = new Stack<IValue>(found);
        while (waiting.TryPop(out var value))
        {
            List<Template> parts = [.. Parts(value, throughSources: true), .. (value as Setting)?.Writers ?? []];
            ExposedBy(parts).Where(found.Add).ToList().ForEach(waiting.Push);
        }

        return found.OfType<Setting>().FirstOrDefault(setting => setting.IsSecret);
    }

    /// <summary>Finds each source's inputs, once the store has all that it will run with.</summary>
    public void Link()
    {
        foreach (var source in values.Sources)
        {
            source.Arguments.Inputs = [.. Behind(source.Arguments.Templates).Where(input => IsInput(input, source))];
        }

        _dependents = [.. values.Sources.Where(source => source.Arguments.Inputs.Count > 0)];
    }

    /// <summary>Tells the sources whose arguments name a value that it has changed. Any thread may call it.</summary>
    public void Tell(IValue changed)
    {
        foreach (var source in _dependents.Where(source => source.Arguments.Inputs.Contains(changed)))
        {
            source.OnInputChanged(byUser: changed is Setting);
        }
    }

    private static List<Template> Parts(IValue value, bool throughSources) => value switch
    {
        Computed computed => [computed.Expression],
        Setting { Follower: { } follower } => [follower.Expression],
        Source source when throughSources => source.Arguments.Templates,
        _ => [],
    };

    // Sources that name each other go by their intervals alone, or they would never rest.
    private bool IsInput(IValue value, Source of) => value is Source source
        ? source != of && !Behind(source.Arguments.Templates, throughSources: true).Contains(of)
        : value is Setting;
}
