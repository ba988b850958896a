using CharConsole.Config.Values;
using Fluid.Values;

namespace CharConsole.Config.Templates;

/// <summary>Values, or fields of values, that are given instead of the real ones. A source that has one is not read.</summary>
internal sealed class StandIns
{
    private readonly Dictionary<string, List<(string[] Fields, FluidValue Value)>> _byName = [];

    public bool Has(string name) => _byName.Count > 0 && _byName.ContainsKey(name);

    /// <summary>Adds one, over any that the value has already.</summary>
    public void Add(ValuePath path, FluidValue value)
    {
        _byName.TryAdd(path.Name, []);
        _byName[path.Name].Add((path.Fields, value));
    }

    /// <summary>The value with its stand-ins. The real one is read only if they leave any of it.</summary>
    public FluidValue Apply(string name, Func<FluidValue> real)
    {
        FluidValue? result = null;
        foreach (var (fields, value) in _byName[name])
        {
            result = fields is [] ? value : Replace(result ?? real(), fields, value);
        }

        return result!;
    }

    private static FluidValue Replace(FluidValue whole, string[] fields, FluidValue value) =>
        fields is [var field, .. var rest] ? new Overlay(whole, field, under => Replace(under, rest, value)) : value;
}
