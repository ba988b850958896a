using System.Text.Json.Nodes;
using CharConsole.Cli;
using CharConsole.Config;

namespace CharConsole.Tests.Config;

/// <summary>Keeps the JSON Schema and the manual in step with the binder.</summary>
public sealed class SchemaTests
{
    private static readonly JsonNode Schema = JsonNode.Parse(Shell.Resource("panel.schema.json"));

    private static JsonObject Keys(string shape) => (shape == "file" ? Schema : Schema["definitions"][shape])["properties"].AsObject();

    [Fact]
    public void The_schema_has_exactly_the_binders_keys_and_describes_each() => Assert.All(Grammar.All, shape =>
    {
        Assert.Equal(shape.Keys.Order(), Keys(shape.Name).Select(key => key.Key).Order());
        Assert.All(Keys(shape.Name), key => Assert.NotNull(key.Value["description"]));
    });

    [Fact]
    public void The_schema_offers_exactly_the_binders_names()
    {
        var sizes = Enum.GetValues<ControllerChip>().SelectMany(chip => Chip.Of(chip).Sizes).Distinct();
        (string Shape, string Key, IEnumerable<string> Names)[] choices =
        [
            ("display", "model", DisplayBinder.Models.Keys), ("display", "controller", Grammar.Names<ControllerChip>()),
            ("display", "rom", Grammar.Names<Rom>()),
            ("display", "size", sizes.Select(size => $"{size.Columns}x{size.Rows}")), ("display", "bus", BusBinder.Names),
            ("value", "type", Grammar.Names<DataType>()), ("widget", "align", Grammar.Names<Align>()),
            ("widget", "mode", Grammar.Names<TickerMode>()),
            ("widget", "direction", Grammar.Names<Direction>()), ("screensaver", "mode", Grammar.Names<ScreensaverMode>()),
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
        var words = Grammar.All.SelectMany(shape => shape.Keys).Concat(fields).Concat(added)
            .Concat(IconNames.All.Select(icon => icon.Name));
        var manual = File.ReadAllText(Folder.InRepository("docs/toml.md"));
        Assert.All(words, word => Assert.Matches($@"`[\[]*{word}[`\]:]", manual));
    }
}
