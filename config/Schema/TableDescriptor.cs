namespace CharConsole.Config.Schema;

/// <summary>The keys of one sort of table: those that it always takes, and those of each of its kinds.</summary>
/// <param name="name">Its definition's name in the JSON Schema.</param>
/// <param name="title">What messages call it, such as "a widget".</param>
/// <param name="commonKeys">The keys that apply whatever its kind.</param>
internal sealed class TableDescriptor(string name, string title, params KeyDescriptor[] commonKeys)
{
    public string Name => name;

    public string Title => title;

    public KeyDescriptor[] CommonKeys => commonKeys;

    /// <summary>In order of precedence: a table that has the selectors of several kinds is of the first.</summary>
    public KindDescriptor[] Kinds { get; init; } = [];

    /// <summary>The common keys and then each kind's. A name comes more than once if kinds describe it differently.</summary>
    public IEnumerable<KeyDescriptor> Keys => CommonKeys.Concat(Kinds.SelectMany(kind => kind.Keys)).Distinct();

    public IEnumerable<string> KeyNames => Keys.Select(key => key.Name).Distinct();

    public bool HasKey(string key)
    {
        Predicate<KeyDescriptor> isKey = candidate => candidate.Name == key;
        return Array.Exists(CommonKeys, isKey) || Array.Exists(Kinds, kind => Array.Exists(kind.Keys, isKey));
    }
}
