using CharConsole.Config.Hardware;
using CharConsole.Config.Templates;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Menus;

/// <summary>[keys], and a screen's `keys`.</summary>
internal sealed class KeyBinder(KeyNames names, MenuBinder menus, KeyReachabilityCheck reachability)
{
    /// <summary>Returns what fills in a panel's or a page's keys.</summary>
    public Action<IDictionary<KeyPress, MenuItem>, Scope> Bind(Node? node, BindContext context)
    {
        var faults = context.Faults;
        var bindings = new List<(KeyPress Key, Func<Scope, MenuItem> Make)>();
        var seen = new HashSet<string>();
        foreach (var (name, entry) in faults.Entries(node))
        {
            if (KeyNames.Parse(name, entry.KeyAt, faults) is not { } key)
            {
                continue;
            }

            names.NoteBinding(key);
            reachability.NoteBinding(key, entry.KeyAt);
            if ((seen.Add($"{key}") ? Fault(key, entry) : $"{key} is bound twice; a key's name has no case") is { } fault)
            {
                faults.Add(entry.KeyAt, fault);
            }
            else if (menus.BindItem(entry, depth: 0, key, context) is { } make)
            {
                bindings.Add((key, make));
            }
        }

        return (keys, scope) => bindings.ForEach(binding => keys[binding.Key] = binding.Make(scope));
    }

    private static string? Fault(KeyPress key, Node item)
    {
        var isDetent = key.Key is Key.Clockwise or Key.Counterclockwise;
        var steps = item.Table?.Keys.Any(name => name is "number" or "choice") == true;
        return item.Table is null ? $"{key} must be a table, such as {{ run = \"mpc toggle\" }}"
            : key.IsLong && (isDetent || key.Name == KeyNames.Knob) ? $"{key} cannot be: a turn is not held; the knob's button is enter"
            : key.Name == KeyNames.Knob && !steps ? "knob takes a number or a choice; for actions, bind clockwise and counterclockwise"
            : isDetent && steps ? $"{key} is one way of the knob; bind knob to a number or a choice"
            : item.Table.ContainsKey("value") ? $"{key} would do nothing with a value; put that on a screen, and bind the key to screen"
            : null;
    }
}
