using System.Collections;

namespace CharConsole.Shared;

/// <summary>Named fields, each of which is read only when it is asked for.</summary>
/// <param name="names">The fields that it lists.</param>
/// <param name="find">Reads a field, or gives null. It may know names that are not listed, such as a disk's mount point.</param>
internal sealed class LazyRecord(IEnumerable<string> names, Func<string, object?> find) : IReadOnlyDictionary<string, object?>
{
    public IEnumerable<string> Keys => names;

    public IEnumerable<object?> Values => names.Select(find);

    public int Count => names.Count();

    public object? this[string key] => TryGetValue(key, out var value) ? value : throw new KeyNotFoundException(key);

    public bool ContainsKey(string key) => TryGetValue(key, out _);

    public bool TryGetValue(string key, out object? value)
    {
        value = find(key);
        return value is not null || names.Contains(key);
    }

    public IEnumerator<KeyValuePair<string, object?>> GetEnumerator() =>
        names.Select(name => KeyValuePair.Create(name, find(name))).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
