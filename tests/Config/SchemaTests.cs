using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using CharConsole.Config.Binding;
using CharConsole.Config.Schema;
using CharConsole.Config.Templates;

namespace CharConsole.Tests.Config;

/// <summary>The JSON Schema that the descriptors give, and the manual's account of them.</summary>
public sealed class SchemaTests
{
    private static readonly IReadOnlyList<TableDescriptor> Tables = new Definitions(FileBinder.Descriptor).Tables;
    private static readonly string Text = JsonSchema.Generate(FileBinder.Descriptor, "A panel");
    private static readonly JsonNode Schema = JsonNode.Parse(Text);

    private static JsonNode Table(string name) => name == "file" ? Schema : Schema["definitions"][name];

    [Fact]
    public void The_schema_keeps_the_released_definitions_and_each_reference_leads_to_one()
    {
        var defined = Schema["definitions"].AsObject().Select(definition => definition.Key).ToHashSet();
        const string Released = "alert backlight button command console display encoder expression footer glyph input item lcdproc menu "
            + "mqtt pin pins publish row rows screen screensaver secret time timing value widget words";
        Assert.Superset(Released.Split(' ').ToHashSet(), defined);
        Assert.Equal(defined, Regex.Matches(Text, @"#/definitions/(\w+)").Select(match => match.Groups[1].Value).ToHashSet());
    }

    [Fact]
    public void A_table_allows_the_keys_of_all_its_kinds_and_no_others() => Assert.All(Tables, table =>
    {
        Assert.Equal(table.KeyNames, Table(table.Name)["properties"].AsObject().Select(key => key.Key));
        Assert.False((bool)Table(table.Name)["additionalProperties"]);
    });

    [Fact]
    public void A_key_that_only_one_kind_needs_is_not_required_of_the_table()
    {
        Assert.Equal("""["a","b"]""", Table("encoder")["required"].ToJsonString());
        Assert.Null(Table("display")["required"]);
        Assert.Null(Table("pins")["required"]);
    }

    [Theory]
    [InlineData("display", "follower", """{"type":"integer","minimum":0,"maximum":7,"default":4}""")]
    [InlineData("display", "chip", """{"type":["string","integer"]}""")]
    [InlineData("display", "repair", """{"anyOf":[{"$ref":"#/definitions/time"},{"type":"boolean"}],"default":"10s"}""")]
    [InlineData(
        "display", "size", """{"enum":["8x1","8x2","16x1","16x2","16x4","20x2","20x4","24x2","40x2","40x4","21x4","21x8"]}""")]
    [InlineData("encoder", "steps", """{"enum":[4,2,1],"default":4}""")]
    [InlineData("input", "map", """{"type":"object","additionalProperties":{"type":"string"}}""")]
    [InlineData("widget", "rows", """{"allOf":[{"$ref":"#/definitions/rows"}]}""")]
    [InlineData("widget", "max", """{"anyOf":[{"$ref":"#/definitions/expression"},{"type":"number"}]}""")]
    [InlineData("words", "days", """{"type":"array","items":{"type":"string"},"minItems":7,"maxItems":7}""")]
    public void A_key_has_its_type_and_its_default(string table, string key, string expected)
    {
        var property = Table(table)["properties"][key].DeepClone().AsObject();
        Assert.True(property.Remove("description"));
        Assert.Equal(expected, property.ToJsonString());
    }

    [Fact]
    public void Help_that_differs_by_kind_names_the_kinds() => Assert.Equal(
        "pcf8574, mcp23008, mcp23017, gpio, gpio-8080: DB4 to DB7, or DB0 to DB7.\ngpio-serial: SDI.",
        (string)Table("pins")["properties"]["data"]["description"]);

    [Fact]
    public void The_manual_has_every_key_value_filter_and_icon()
    {
        var filters = new Fluid.TemplateOptions().Filters;
        Filters.AddTo(filters);
        var added = filters.Select(filter => filter.Key).Except(new Fluid.TemplateOptions().Filters.Select(filter => filter.Key));
        var fields = new PanelOptions().System.Named.SelectMany(value => (value.Shape?.Fields?.Keys ?? []).Append(value.Name));
        var words = Tables.SelectMany(shape => shape.KeyNames).Concat(fields).Concat(added)
            .Concat(IconNames.All.Select(icon => icon.Name));
        var manual = File.ReadAllText(Folder.InRepository("docs/toml.md"));
        Assert.All(words, word => Assert.Matches($@"`[\[]*{word}[`\]:]", manual));
    }
}
