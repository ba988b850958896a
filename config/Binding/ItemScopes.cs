using Fluid.Values;

namespace CharConsole.Config;

/// <summary>
/// Gives each item of an `each` a scope that lasts while the item does, so that its page or line stays as its figures change and
/// its neighbours come and go. An item is known by its id, name, key or mount.
/// </summary>
/// <param name="each">Gives the items.</param>
/// <param name="outer">The scope around it.</param>
/// <param name="knownBy">
/// For an item with none of those. Without it that is its place, which will not do for anything that acts on the item.
/// </param>
internal sealed class ItemScopes(Template each, Scope outer, Func<Scope, string>? knownBy = null)
{
    private static readonly string[] IdentityFields = ["id", "name", "key", "mount"];

    // In the expression itself, both `item` and `parent` are the outer item.
    private readonly Scope _around = new(outer.Values) { Outer = outer };
    private Dictionary<string, Scope> _scopes = [];
    private (FluidValue Source, List<Scope> Scopes)? _last;

    public IEnumerable<Scope> Scopes()
    {
        _around.Item = outer.Item;
        var source = each.Evaluate(_around);

        // A source's list or text never changes; a built-in's fields may.
        if (source is not (ArrayValue or StringValue) || !ReferenceEquals(source, _last?.Source))
        {
            _last = (source, Match(source));
        }

        return _last!.Value.Scopes;
    }

    private List<Scope> Match(FluidValue source)
    {
        var scopes = new Dictionary<string, Scope>();
        var listed = new List<Scope>();
        var repeats = new Dictionary<string, int>();
        foreach (var (place, item) in Data.Items(source).Take(Limits.Pages).Index())
        {
            var fresh = new Scope(outer.Values) { Outer = outer, Item = item };
            var name = NameOf(fresh);
            var identity = $"#{place}";
            if (name is not null)
            {
                repeats[name] = repeats.GetValueOrDefault(name) + 1;
                identity = $"{repeats[name]}={name}";
            }

            var scope = _scopes.GetValueOrDefault(identity) ?? fresh;
            scope.Item = item;
            scopes[identity] = scope;
            listed.Add(scope);
        }

        _scopes = scopes;
        return listed;
    }

    private string? NameOf(Scope scope) => scope.Item is Fields fields
        ? IdentityFields.Select(fields.Find).FirstOrDefault(found => found?.IsNil() == false)?.ToStringValue() ?? knownBy?.Invoke(scope)
        : knownBy is null ? null : Data.Print(scope.Item!);
}
