using System.Diagnostics;

namespace CharConsole.Config;

/// <summary>A table with known keys. Opening it reports the unknown ones, and closing it those that were never asked for.</summary>
internal sealed class Section
{
    private readonly Diagnostics _faults;
    private readonly TableSchema _shape;
    private readonly OrderedDictionary<string, Node> _table;
    private readonly HashSet<string> _asked = [];

    private Section(Node node, TableSchema shape, Diagnostics faults)
    {
        _faults = faults;
        _shape = shape;
        _table = node.Table!;
        At = node.At;
        foreach (var (key, value) in _table.Where(pair => !shape.Keys.Contains(pair.Key)))
        {
            HasUnknownKeys = true;
            faults.Add(value.KeyAt, $"{key} is not a key of {shape.Title}; {Spelling.Hint(key, shape.Keys)}");
        }
    }

    public Position At { get; }

    /// <summary>If so, a missing key is probably one of those misspelt, and is not worth a second fault.</summary>
    public bool HasUnknownKeys { get; }

    public Node? this[string key]
    {
        get
        {
            Debug.Assert(_shape.Keys.Contains(key), $"{key} is missing from the grammar");
            _asked.Add(key);
            return _table.GetValueOrDefault(key);
        }
    }

    public static Section? Open(Node? node, TableSchema shape, Diagnostics faults) =>
        node?.Table is null ? faults.Expected<Section>(node, "a table") : new(node, shape, faults);

    public bool Has(string key) => _table.ContainsKey(key);

    public Node? Required(string key)
    {
        if (!Has(key))
        {
            Lacks($"{_shape.Title} needs {key}");
        }

        return this[key];
    }

    public void Lacks(string message)
    {
        if (!HasUnknownKeys)
        {
            _faults.Add(At, message);
        }
    }

    /// <summary>The first of these keys that it has, which says what kind of thing it is.</summary>
    public string? Kind(params string[] kinds)
    {
        var kind = Array.Find(kinds, Has);
        if (kind is null)
        {
            Lacks($"{_shape.Title} needs one of {string.Join(", ", kinds)}");
        }

        return kind;
    }

    /// <summary>Reports each key that was never asked for, once.</summary>
    /// <param name="kind">What the other keys make it, such as "a bar".</param>
    /// <param name="keys">Only these, if the others are still to be read.</param>
    public void Close(string kind, string[]? keys = null)
    {
        foreach (var (key, value) in _table.Where(pair => (keys ?? _shape.Keys).Contains(pair.Key) && _asked.Add(pair.Key)))
        {
            _faults.Add(value.KeyAt, $"{key} does not apply to {kind}; remove it");
        }
    }
}
