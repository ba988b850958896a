namespace CharConsole.Service.Machine;

/// <summary>The named fields of something, each with its shape and the way to read it as plain data.</summary>
internal sealed class FieldTable<T>
    where T : class
{
    private readonly OrderedDictionary<string, (ValueShape Shape, Func<T, object?> Read)> _fields = [];

    public ValueShape Shape => new() { Fields = new OrderedDictionary<string, ValueShape>(_fields.Select(ShapeOf)) };

    public FieldTable<T> With(string name, Func<T, object?> read, ValueShape? shape = null)
    {
        _fields[name] = (shape ?? ValueShape.Unknown, read);
        return this;
    }

    public FieldTable<T> WithNumber(string name, string? unit, Func<T, object?> read) =>
        With(name, read, new() { IsNumber = true, Unit = unit });

    /// <summary>Adds the fields of a part, which is sampled only when one of those is read.</summary>
    public FieldTable<T> WithFieldsOf<TPart>(FieldTable<TPart> table, Func<T, TPart?> part)
        where TPart : class
    {
        foreach (var (name, (shape, read)) in table._fields)
        {
            With(name, owner => part(owner) is { } found ? read(found) : null, shape);
        }

        return this;
    }

    /// <param name="owner">What has the fields; null gives null.</param>
    /// <param name="others">Finds what any other name stands for.</param>
    public LazyRecord? Read(T? owner, Func<T, string, object?>? others = null) => owner is null
        ? null
        : new(_fields.Keys, name => _fields.TryGetValue(name, out var found) ? found.Read(owner) : others?.Invoke(owner, name));

    private static KeyValuePair<string, ValueShape> ShapeOf(KeyValuePair<string, (ValueShape Shape, Func<T, object?> Read)> entry) =>
        new(entry.Key, entry.Value.Shape);
}
