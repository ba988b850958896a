namespace CharConsole.Config.Schema;

/// <summary>Every table and named type that can be reached from a root table, in the order in which a walk first meets them.</summary>
internal sealed class Definitions
{
    private readonly List<TableDescriptor> _tables = [];
    private readonly List<NamedType> _namedTypes = [];

    public Definitions(TableDescriptor root) => Visit(root);

    /// <summary>The root comes first.</summary>
    public IReadOnlyList<TableDescriptor> Tables => _tables;

    public IReadOnlyList<NamedType> NamedTypes => _namedTypes;

    private void Visit(TableDescriptor table)
    {
        if (_tables.Contains(table))
        {
            return;
        }

        _tables.Add(table);
        foreach (var key in table.Keys)
        {
            Visit(key.Type);
        }
    }

    private void Visit(KeyType? type)
    {
        switch (type)
        {
            case TableType table:
                Visit(table.Descriptor);
                break;
            case NamedType named when !_namedTypes.Contains(named):
                _namedTypes.Add(named);
                Visit(named.Definition);
                break;
            case ListType list:
                Visit(list.Items);
                break;
            case MapType map:
                Visit(map.Values);
                break;
            case UnionType union:
                Array.ForEach(union.Alternatives, Visit);
                break;
        }
    }
}
