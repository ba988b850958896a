using System.Diagnostics;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace CharConsole.Config.Schema;

/// <summary>Writes descriptors as a JSON Schema (draft 7), for an editor's completion.</summary>
/// <remarks>
/// A table allows the keys of all its kinds, so that an editor offers them before the kind is chosen. The binder reports a key that
/// does not apply.
/// </remarks>
internal static class JsonSchema
{
    private const string TimeDefinition = "time";

    public static string Generate(TableDescriptor root, string title)
    {
        var schema = Describe(root);
        schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        schema.Insert(1, "title", title);
        schema["definitions"] = Describe(new Definitions(root));

        using var output = new MemoryStream();
        using (var writer = new Utf8JsonWriter(output, new() { Indented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            schema.WriteTo(writer);
        }

        return Encoding.UTF8.GetString(output.ToArray());
    }

    private static JsonObject Describe(Definitions definitions)
    {
        var described = new JsonObject();
        foreach (var table in definitions.Tables.Skip(1))
        {
            described.Add(table.Name, Describe(table));
        }

        foreach (var type in definitions.NamedTypes)
        {
            described.Add(type.Name, Describe(type.Definition));
        }

        var time = OfType("string", ("pattern", "^ *[0-9.]"), ("examples", new JsonArray("300ms", "5s", "10m")));
        described.Add(TimeDefinition, time);
        return described;
    }

    private static JsonObject Describe(TableDescriptor table)
    {
        var properties = new JsonObject();
        foreach (var name in table.KeyNames)
        {
            properties[name] = DescribeKey(table, [.. table.Keys.Where(key => key.Name == name)]);
        }

        JsonNode[] required = [.. table.CommonKeys.Where(key => key.IsRequired).Select(key => (JsonNode)key.Name)];
        return OfType(
            "object",
            ("additionalProperties", false),
            ("required", required is [] ? null : new JsonArray(required)),
            ("properties", properties));
    }

    /// <summary>One property from the descriptors that the table's kinds have for a key of one name.</summary>
    private static JsonObject DescribeKey(TableDescriptor table, KeyDescriptor[] variants)
    {
        var property = AnyOf([.. variants.Select(key => Describe(key.Type))]);
        if (property.ContainsKey("$ref"))
        {
            // Draft 7 ignores whatever stands beside a reference, which would lose the description.
            property = new() { ["allOf"] = new JsonArray(property) };
        }

        property.Insert(0, "description", Help(table, variants));
        if (variants[0].Default is { } usual && Array.TrueForAll(variants, key => usual.Equals(key.Default)))
        {
            property["default"] = Literal(usual);
        }

        return property;
    }

    private static string Help(TableDescriptor table, KeyDescriptor[] variants)
    {
        if (Array.TrueForAll(variants, key => key.Help == variants[0].Help))
        {
            return variants[0].Help;
        }

        return string.Join('\n', variants.Select(key => $"{KindsWith(key)}: {key.Help}"));

        string KindsWith(KeyDescriptor key) =>
            string.Join(", ", table.Kinds.Where(kind => kind.Keys.Contains(key)).Select(kind => kind.Name));
    }

    private static JsonObject Describe(KeyType type) => type switch
    {
        TextType text => OfType("string", ("pattern", text.Pattern), ("maxLength", text.MaxLength)),
        BooleanType => OfType("boolean"),
        NumberType number => OfType(number.IsInteger ? "integer" : "number", ("minimum", number.Min), ("maximum", number.Max)),
        DurationType { CanBeNever: true } => AnyOf([Reference(TimeDefinition), OfType("boolean")]),
        DurationType => Reference(TimeDefinition),
        ChoiceType choice => Enumeration(choice.Names),
        ConstantType constant => Enumeration(constant.Values),
        ListType list => OfType("array", ("items", DescribeOrNull(list.Items)), ("minItems", list.MinCount), ("maxItems", list.MaxCount)),
        MapType map => OfType("object", ("additionalProperties", DescribeOrNull(map.Values))),
        TableType table => Reference(table.Descriptor.Name),
        NamedType named => Reference(named.Name),
        UnionType union => AnyOf([.. union.Alternatives.Select(Describe)]),
        _ => throw new UnreachableException(),
    };

    private static JsonObject? DescribeOrNull(KeyType? type) => type is null ? null : Describe(type);

    private static JsonObject AnyOf(JsonObject[] alternatives)
    {
        JsonObject[] distinct = [.. alternatives.DistinctBy(alternative => alternative.ToJsonString())];
        if (distinct is [var only])
        {
            return only;
        }

        // An editor's message for a list of types is shorter than its message for anyOf.
        if (Array.TrueForAll(distinct, alternative => alternative.Count == 1 && alternative["type"] is JsonValue))
        {
            return new() { ["type"] = new JsonArray([.. distinct.Select(alternative => alternative["type"]!.DeepClone())]) };
        }

        return new() { ["anyOf"] = new JsonArray(distinct) };
    }

    /// <summary>A constraint whose value is null is left out.</summary>
    private static JsonObject OfType(string type, params (string Keyword, JsonNode? Value)[] constraints)
    {
        var schema = new JsonObject { ["type"] = type };
        foreach (var (keyword, value) in constraints)
        {
            if (value is not null)
            {
                schema[keyword] = value;
            }
        }

        return schema;
    }

    private static JsonObject Reference(string name) => new() { ["$ref"] = $"#/definitions/{name}" };

    private static JsonObject Enumeration(IEnumerable<object> values) => new() { ["enum"] = new JsonArray([.. values.Select(Literal)]) };

    private static JsonNode Literal(object value) => value switch
    {
        bool flag => flag,
        int number => number,
        _ => (string)value,
    };
}
