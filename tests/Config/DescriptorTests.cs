using CharConsole.Config.Binding;
using CharConsole.Config.Schema;

namespace CharConsole.Tests.Config;

/// <summary>Holds the binders to their descriptors. No key takes a date, so a key is read if a date as its value is a fault.</summary>
public sealed class DescriptorTests
{
    private const string Date = "1979-05-27";

    private static readonly IReadOnlyList<TableDescriptor> Tables = new Definitions(FileBinder.Descriptor).Tables;

    [Fact]
    public void Each_key_has_one_line_of_help() =>
        Assert.All(Tables.SelectMany(table => table.Keys), key => Assert.Matches(@"^\S[^\n]*\.\z", key.Help));

    [Fact]
    public void No_kind_repeats_a_key_or_a_name() => Assert.All(Tables, table =>
    {
        Assert.Distinct(table.Kinds.Select(kind => kind.Name));
        Assert.Distinct(table.CommonKeys.Select(key => key.Name));
        Assert.All(table.Kinds, kind => Assert.Distinct(table.CommonKeys.Concat(kind.Keys).Select(key => key.Name)));
    });

    [Fact]
    public void Each_key_of_each_descriptor_is_read_by_a_binder()
    {
        var unread = Tables.SelectMany(
            table => table.KeyNames.Where(key => !KindCombinations(table).Any(kinds => IsRead(table, kinds, key))),
            (table, key) => $"{table.Name}.{key}");
        Assert.Empty(unread);
    }

    [Theory]
    [InlineData("widget")]
    [InlineData("display")]
    [InlineData("pins")]
    [InlineData("backlight")]
    public void A_kind_reads_exactly_the_keys_of_its_descriptor(string name)
    {
        var table = Tables.Single(table => table.Name == name);
        Assert.All(table.Kinds, kind =>
        {
            // The selector of another kind would change what the table is.
            var candidates = table.KeyNames.Except(table.Kinds.Where(other => other != kind).Select(other => other.Selector?.Name));
            var described = table.CommonKeys.Concat(kind.Keys).Select(key => key.Name);
            Assert.Equal(described.Order(), candidates.Where(key => IsRead(table, [kind], key)).Order());
        });
    }

    [Fact]
    public void A_default_is_a_value_that_its_key_takes()
    {
        var refused =
            from table in Tables
            from kinds in KindCombinations(table).Where(kinds => kinds.Length < 2)
            from key in table.CommonKeys.Concat(kinds.SelectMany(kind => kind.Keys))
            where key.Default is not null && IsRefused(table, kinds, key.Name, Literal(key.Default))
            select $"{table.Name}.{key.Name}";
        Assert.Empty(refused);
    }

    private static string Literal(object value) => value is string ? $"'{value}'" : $"{value}".ToLowerInvariant();

    /// <summary>No kind, each kind, and each pair of kinds, since a setting or an item may also have an action.</summary>
    private static IEnumerable<KindDescriptor[]> KindCombinations(TableDescriptor table) =>
        [[], .. table.Kinds.Select(kind => new[] { kind }), .. table.Kinds.SelectMany(_ => table.Kinds, (a, b) => new[] { a, b })];

    private static bool IsRead(TableDescriptor table, KindDescriptor[] kinds, string key) => IsRefused(table, kinds, key, Date);

    /// <summary>Whether a table of these kinds has a fault at the key's value. A key that does not apply has one at its name.</summary>
    private static bool IsRefused(TableDescriptor table, KindDescriptor[] kinds, string key, string value)
    {
        const string Marker = "\0";
        var pairs = new Dictionary<string, string>();
        foreach (var (name, selection) in kinds.Select(kind => Selection(table, kind)).Where(pair => pair.Key is not null))
        {
            pairs[name] = selection;
        }

        pairs[key] = Marker;
        var body = string.Join(", ", pairs.Select(pair => $"{pair.Key} = {pair.Value}"));
        var line = table.Name == "pins" && kinds is [var bus, ..]
            ? $"display = {{ bus = '{bus.Name}', pins = {{ {body} }} }}"
            : Nest(table, body);

        // The comment keeps the test's parser from adding a second display.
        var text = line.StartsWith("display", StringComparison.Ordinal) ? $"{line} # [display]" : line;
        var place = $"1:{text.IndexOf(Marker, StringComparison.Ordinal) + 1}: ";
        var faults = Toml.Diagnostics(text.Replace(Marker, value, StringComparison.Ordinal));
        return faults.Any(fault => fault.StartsWith(place, StringComparison.Ordinal));
    }

    /// <summary>The key and the value that make a table one of this kind.</summary>
    private static (string Key, string Value) Selection(TableDescriptor table, KindDescriptor kind) => (table.Name, kind.Name) switch
    {
        ("pins", _) => default,
        ("display", var bus) => ("bus", $"'{bus}'"),
        ("backlight", "folder") => ("device", "'/sys/class/leds/lcd'"),
        ("backlight", var chip) => ("device", $"'{chip}'"),
        ("value", "default") => ("default", "1"),
        _ => (kind.Selector.Name, "'x'"),
    };

    /// <summary>One line of TOML that has the keys of a table at the first place where a file may have that table.</summary>
    private static string Nest(TableDescriptor table, string body)
    {
        if (table == FileBinder.Descriptor)
        {
            return body;
        }

        // An item that is bound to a key takes less than one in a menu.
        var (parent, key) = Tables.Except([table]).SelectMany(parent => parent.Keys, (parent, key) => (parent, key))
            .First(place => place.key.Name != "keys" && Wrap(place.key.Type, table, "", []) is not null);
        var pair = $"{key.Name} = {Wrap(key.Type, table, body, [])}";
        var kind = parent.Kinds.FirstOrDefault(kind => kind.Keys.Contains(key) && kind.Selector != key);
        if (kind is null)
        {
            return Nest(parent, pair);
        }

        var selection = Selection(parent, kind);
        return Nest(parent, $"{selection.Key} = {selection.Value}, {pair}");
    }

    /// <summary>A value of this type that holds the table, or null if the type cannot hold it directly.</summary>
    private static string Wrap(KeyType type, TableDescriptor table, string body, NamedType[] within) => type switch
    {
        TableType found when found.Descriptor == table => $"{{ {body} }}",
        ListType list when Wrap(list.Items, table, body, within) is { } item => $"[{item}]",
        MapType map when Wrap(map.Values, table, body, within) is { } entry => $"{{ x = {entry} }}",
        UnionType union => union.Alternatives.Select(other => Wrap(other, table, body, within)).FirstOrDefault(text => text is not null),
        NamedType named when !within.Contains(named) => Wrap(named.Definition, table, body, [.. within, named]),
        _ => null,
    };
}
