using CharConsole.Config.Toml;
using Fluid;

namespace CharConsole.Config.Templates;

/// <summary>Reports the names and filters of a template that do not exist. A file with one cannot run.</summary>
/// <param name="symbols">The file's.</param>
/// <param name="filters">All that there are.</param>
/// <param name="faults">Gets what it finds.</param>
internal sealed class NameCheck(SymbolTable symbols, FilterCollection filters, Diagnostics faults)
{
    /// <summary>Returns whether it found nothing.</summary>
    public bool Check(Node node, TemplateInspector found)
    {
        var before = faults.Count;
        foreach (var filter in found.Filters.Distinct().Where(filter => !filters.TryGetValue(filter, out _)))
        {
            Unknown(node, filter, "a filter", filters.Select(pair => pair.Key));
        }

        foreach (var (name, field) in found.Uses.Distinct().Where(use => !found.Locals.Contains(use.Name)))
        {
            switch (symbols.Find(name))
            {
                case null when name == Scope.ItemName:
                    faults.Add(Syntax.Find(node, name), "item exists only on a screen or a menu item that has each");
                    break;
                case null when name == Scope.ParentName:
                    faults.Add(Syntax.Find(node, name), "parent exists only in an each within another");
                    break;
                case null when symbols.Declared.Contains(name):
                    faults.Add(Syntax.Find(node, name), $"{name} must be defined above the computed value that uses it");
                    break;
                case null:
                    Unknown(node, name, "a known value", symbols.Names.Concat(found.Locals));
                    break;
                case { Fields: { } fields } builtIn when field is not (null or "") && !fields.Contains(field):
                    var indexing = builtIn.Type.Indexed is not null ? $" (one of that name is {name}['{field}'])" : "";
                    Unknown(node, field, $"a field of {name}{indexing}", fields);
                    break;
                case SourceSymbol source when field is not (null or "size" or "first" or "last"):
                    source.NeedsFields = true;
                    break;
            }
        }

        if (found.HasHugeRange)
        {
            faults.Add(node.At, Template.TooManySteps);
        }

        return faults.Count == before && !faults.IsOverLimit;
    }

    private void Unknown(Node node, string word, string kind, IEnumerable<string> known) =>
        faults.Add(
            faults.IsOverLimit ? node.At : Syntax.Find(node, word),
            $"{word} is not {kind}; {(faults.IsOverLimit ? "check it" : Spelling.Hint(word, known))}");
}
