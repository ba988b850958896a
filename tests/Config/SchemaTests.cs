using System.Text.Json.Nodes;
using CharConsole.Cli;
using CharConsole.Config;
using CharConsole.Config.Schema;

namespace CharConsole.Tests.Config;

/// <summary>Keeps the JSON Schema and the manual in step with the binder.</summary>
public sealed class SchemaTests
{
    private static readonly JsonNode Schema = JsonNode.Parse(Shell.Resource("panel.schema.json"));

    private static readonly TableDescriptor[] Tables =
    [
        .. typeof(Grammar).Assembly.GetTypes().SelectMany(type => type.GetFields())
            .Where(field => field.IsStatic && field.FieldType == typeof(TableDescriptor))
            .Select(field => (TableDescriptor)field.GetValue(null)).Except([SectionBinder.Descriptor]),
    ];

    private static JsonObject Keys(string shape) => (shape == "file" ? Schema : Schema["definitions"][shape])["properties"].AsObject();

    [Fact]
    public void The_schema_has_exactly_the_binders_keys_and_describes_each() => Assert.All(Tables, shape =>
    {
        Assert.Equal(shape.KeyNames.Order(), Keys(shape.Name).Select(key => key.Key).Order());
        Assert.All(Keys(shape.Name), key => Assert.NotNull(key.Value["description"]));
    });

    [Fact]
    public void The_schema_offers_exactly_the_binders_names()
    {
        var sizes = Enum.GetValues<ControllerChip>().SelectMany(chip => Chip.Of(chip).Sizes).Distinct();
        (string Shape, string Key, IEnumerable<string> Names)[] choices =
        [
            ("display", "model", DisplayBinder.Models.Keys), ("display", "controller", EnumNames.All<ControllerChip>()),
            ("display", "rom", EnumNames.All<Rom>()),
            ("display", "size", sizes.Select(size => $"{size.Columns}x{size.Rows}")), ("display", "bus", BusBinder.Names),
            ("value", "type", EnumNames.All<DataType>()), ("widget", "align", EnumNames.All<Align>()),
            ("widget", "mode", EnumNames.All<TickerMode>()),
            ("widget", "direction", EnumNames.All<Direction>()), ("screensaver", "mode", EnumNames.All<ScreensaverMode>()),
        ];
        Assert.All(choices, choice =>
        {
            var key = Keys(choice.Shape)[choice.Key];
            Assert.Equal(choice.Names, (key["enum"] ?? key["anyOf"][0]["enum"]).AsArray().Select(name => (string)name));
        });
    }

    [Fact]
    public void The_manual_has_every_key_value_filter_and_icon()
    {
        var filters = new Fluid.TemplateOptions().Filters;
        Filters.AddTo(filters);
        var added = filters.Select(filter => filter.Key).Except(new Fluid.TemplateOptions().Filters.Select(filter => filter.Key));
        var fields = BuiltIns.Of(new()).SelectMany(value => ((BuiltIn)value.Value).Fields.Append(value.Key));
        var words = Tables.SelectMany(shape => shape.KeyNames).Concat(fields).Concat(added)
            .Concat(IconNames.All.Select(icon => icon.Name));
        var manual = File.ReadAllText(Folder.InRepository("docs/toml.md"));
        Assert.All(words, word => Assert.Matches($@"`[\[]*{word}[`\]:]", manual));
    }
}
