using Fluid.Values;

namespace CharConsole.Config;

/// <summary>
/// Gives each item of an `each` a scope that lasts while the item does, so that its page stays on show as its figures change
/// and its neighbours come and go. An item is known by its id, name, key or mount, or else by its place.
/// </summary>
internal sealed class Repeater(Template each, Scope outer)
{
    private static readonly string[] IdentityFields = ["id", "name", "key", "mount"];

    private Dictionary<string, Scope> _scopes = [];

    public IEnumerable<Scope> Scopes()
    {
        var before = _scopes;
        var listed = new List<Scope>();
        _scopes = [];
        foreach (var (place, item) in Items(each.Evaluate(outer)).Take(Limits.Pages).Index())
        {
            var name = IdentityFields.Select(field => (item as Fields)?.Find(field)?.ToStringValue())
                .FirstOrDefault(found => found is not null);
            var identity = name is null || _scopes.ContainsKey($"={name}") ? $"#{place}" : $"={name}";
            listed.Add(_scopes[identity] = before.GetValueOrDefault(identity) ?? new(outer.Values));
            listed[^1].Item = item;
        }

        return listed;
    }

    private static IEnumerable<FluidValue> Items(FluidValue value) => value switch
    {
        ArrayValue list => list.Values,
        Fields fields =>
            fields.Names.Select(name => new Record { ["key"] = new StringValue(name), ["value"] = fields.Find(name) ?? NilValue.Instance }),
        _ => Filters.Lines(value).Values,
    };
}
