using CharConsole.Config.Common;
using CharConsole.Config.Templates;
using CharConsole.Config.Values;
using Fluid.Values;

namespace CharConsole.Config.Menus;

/// <summary>
/// Gives each item of an `each` a scope that lasts while the item does, so that its page or line stays as its figures change and
/// its neighbours come and go. An item is known by its id, name, key or mount.
/// </summary>
/// <param name="each">Gives the items.</param>
/// <param name="outer">The scope around it.</param>
/// <param name="describe">
/// For items that can be acted on: what the user sees of one. It tells apart those with one name, or with none. Without it such items
/// are known by their places, which will do only for showing them.
/// </param>
internal sealed class ItemScopes(Template each, Scope outer, Func<Scope, string>? describe = null)
{
    private static readonly string[] IdentityFields = ["id", "name", "key", "mount"];

    // In the expression itself, both `item` and `parent` are the outer item.
    private readonly Scope _expressionScope = new(outer.Values) { Outer = outer };
    private FluidValue? _list;
    private List<Entry> _entries = [];
    private List<Scope> _scopes = [];

    public IEnumerable<Scope> Scopes()
    {
        _expressionScope.Item = outer.Item;
        var list = each.Evaluate(_expressionScope);

        // A source's list or text never changes; a built-in's fields may.
        if (list is not (ArrayValue or StringValue) || !ReferenceEquals(list, _list))
        {
            List<Entry> entries = [.. Data.Items(list).Take(Limits.Pages).Select(CreateEntry)];
            Match(entries);
            _list = list;
            _entries = entries;
            _scopes = entries.ConvertAll(entry => entry.Scope);
        }

        return _scopes;
    }

    // Gives each new entry the scope of the old one that has the same key. Returns those of each side that found none.
    private static (List<Entry> Old, List<Entry> New) Pair(List<Entry> old, List<Entry> fresh, Func<Entry, string> key, bool allowsRepeats)
    {
        var before = old.ToLookup(key);
        var paired = new HashSet<Entry>();
        foreach (var group in fresh.GroupBy(key))
        {
            if (!allowsRepeats && (group.Count() > 1 || before[group.Key].Count() > 1))
            {
                continue;
            }

            foreach (var (earlier, later) in before[group.Key].Zip(group))
            {
                earlier.Scope.Item = later.Item;
                later.Scope = earlier.Scope;
                paired.UnionWith([earlier, later]);
            }
        }

        return (old.FindAll(entry => !paired.Contains(entry)), fresh.FindAll(entry => !paired.Contains(entry)));
    }

    private Entry CreateEntry(FluidValue item)
    {
        var scope = new Scope(outer.Values) { Outer = outer, Item = item };
        return new(item, NameOf(item, scope) ?? "") { Scope = scope };
    }

    private string? NameOf(FluidValue item, Scope scope)
    {
        if (item is not Fields fields)
        {
            return describe is null ? null : Data.Print(item);
        }

        var identity = IdentityFields.Select(fields.Find).FirstOrDefault(found => found?.IsNil() == false);
        return identity?.ToStringValue() ?? describe?.Invoke(scope);
    }

    // A scope never passes to an item that only shares its name with another, since a question may be open about the other.
    private void Match(List<Entry> entries)
    {
        var (old, fresh) = Pair(_entries, entries, entry => entry.Name, allowsRepeats: describe is null);
        if (describe is null || old is [] || fresh is [])
        {
            return;
        }

        (old, fresh) = Pair(old, fresh, entry => $"{entry.Name}\n{Describe(entry)}", allowsRepeats: false);
        Pair(old, fresh, entry => Data.Print(entry.Item), allowsRepeats: true);
    }

    private string Describe(Entry entry) => describe!(new(outer.Values) { Outer = outer, Item = entry.Item });

    /// <summary>An item of one reading of the list. Its name is empty if it has none.</summary>
    private sealed class Entry(FluidValue item, string name)
    {
        public FluidValue Item => item;

        public string Name => name;

        public required Scope Scope { get; set; }
    }
}
