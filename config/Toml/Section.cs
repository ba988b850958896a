using System.Diagnostics;
using CharConsole.Config.Schema;

namespace CharConsole.Config.Toml;

/// <summary>A table with known keys. Opening it reports the unknown ones, and closing it those that were never asked for.</summary>
internal sealed class Section
{
    private readonly Diagnostics _faults;
    private readonly TableDescriptor _descriptor;
    private readonly OrderedDictionary<string, Node> _table;
    private readonly HashSet<string> _asked = [];

    private Section(Node node, TableDescriptor descriptor, Diagnostics faults)
    {
        _faults = faults;
        _descriptor = descriptor;
        _table = node.Table!;
        At = node.At;
        foreach (var (key, value) in _table.Where(pair => !descriptor.HasKey(pair.Key)))
        {
            HasUnknownKeys = true;
            faults.Add(value.KeyAt, $"{key} is not a key of {descriptor.Title}; {Spelling.Hint(key, descriptor.KeyNames)}");
        }
    }

    public Position At { get; }

    /// <summary>Where its faults go.</summary>
    public Diagnostics Diagnostics => _faults;

    /// <summary>If so, a missing key is probably one of those misspelt, and is not worth a second fault.</summary>
    public bool HasUnknownKeys { get; }

    public Node? this[string key]
    {
        get
        {
            Debug.Assert(_descriptor.HasKey(key), $"{key} is missing from the descriptor of {_descriptor.Title}");
            _asked.Add(key);
            return _table.GetValueOrDefault(key);
        }
    }

    /// <summary>The key's value, after reporting its absence if the key is required.</summary>
    public Node? this[KeyDescriptor key] => key.IsRequired ? Required(key.Name) : this[key.Name];

    public static Section? Open(Node? node, TableDescriptor descriptor, Diagnostics faults) =>
        node?.Table is null ? faults.Expected<Section>(node, "a table") : new(node, descriptor, faults);

    public bool Has(string key) => _table.ContainsKey(key);

    public bool Has(KeyDescriptor key) => Has(key.Name);

    public Node? Required(string key)
    {
        if (!Has(key))
        {
            ReportMissing($"{_descriptor.Title} needs {key}");
        }

        return this[key];
    }

    public void ReportMissing(string message)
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
            ReportMissing($"{_descriptor.Title} needs one of {string.Join(", ", kinds)}");
        }

        return kind;
    }

    /// <summary>The first of its descriptor's kinds whose selector it has.</summary>
    public KindDescriptor? Kind()
    {
        var name = Kind([.. _descriptor.Kinds.Select(kind => kind.Name)]);
        return Array.Find(_descriptor.Kinds, kind => kind.Name == name);
    }

    /// <summary>Reports each key that was never asked for, once.</summary>
    /// <param name="kind">What the other keys make it, such as "a bar".</param>
    /// <param name="keys">Only these, if the others are still to be read.</param>
    public void Close(string kind, string[]? keys = null)
    {
        foreach (var (key, value) in _table.Where(pair => keys?.Contains(pair.Key) ?? _descriptor.HasKey(pair.Key)))
        {
            if (_asked.Add(key))
            {
                _faults.Add(value.KeyAt, $"{key} does not apply to {kind}; remove it");
            }
        }
    }
}
