using CharConsole.Config.Values;
using CharConsole.Service.Time;
using static CharConsole.Tests.Make;

namespace CharConsole.Tests.Config;

/// <summary>Numbers, times and outside text that could show as a plausible wrong value.</summary>
public sealed class TruthTests
{
    private const string Fahrenheit = "{{ x | divided_by: 1000.0 | times: 9 | divided_by: 5 | plus: 32 }}";

    [Theory]
    [InlineData(Fahrenheit, "21000", "69.8")]
    [InlineData(Fahrenheit, "21100", "69.98")]
    [InlineData("{{ x | abs | at_least: 1 | at_most: 99 | modulo: 50 | minus: 0 | divided_by: 2 }}", "-21.0", "10.5")]
    [InlineData("{{ x | at_most: 21 | divided_by: 2 }} {{ x | round: 1 | divided_by: 2 }}", "23.04", "10.5 11.5")]
    [InlineData("{{ x | sum | divided_by: 2 }}", "[0.5, 0.5, 2]", "1.5")]
    [InlineData("{% assign a = x | plus: 0.5 %}{{ a | divided_by: 2 }} {{ x | round | divided_by: 2 }}", "20.5", "10.5 10")]
    public void A_decimal_stays_a_decimal(string template, string output, string row) => Templates.Run(template, output).Shows(row);

    [Fact]
    public void A_decimal_setting_stays_one_when_it_is_whole_and_so_does_what_is_computed_from_it()
    {
        var panel = Toml.Run("""
            [values]
            n = 21.0
            same = { value = "n" }
            [keys]
            a = { set = { n = 23 } }
            b = { number = "n", step = 2 }
            [[screen]]
            rows = ["{{ n | divided_by: 2 }} {{ same | divided_by: 2 }}"]
            """);
        panel.Shows("10.5 10.5");

        panel.Press("a");
        panel.Shows("11.5 11.5");
        panel.Press("b");
        panel.Shows("12.5 12.5");
    }

    [Fact]
    public void A_programs_double_is_a_decimal_and_its_int_is_not()
    {
        Assert.Equal(1, PlainValues.ToLiquid(PlainData.From(21.0)).ToNumberValue().Scale);
        Assert.Equal("21", PlainValues.ToLiquid(PlainData.From(21.0)).ToStringValue());
        Assert.Equal(0, PlainValues.ToLiquid(PlainData.From(21)).ToNumberValue().Scale);
    }

    [Theory]
    [InlineData("plus")]
    [InlineData("minus")]
    [InlineData("times")]
    [InlineData("divided_by")]
    [InlineData("modulo")]
    [InlineData("at_least")]
    [InlineData("at_most")]
    [InlineData("round")]
    [InlineData("fixed")]
    public void Nil_or_text_on_either_side_gives_no_figure(string filter)
    {
        string[] sums = [$"50 | {filter}: x", $"x | {filter}: 5", $"50 | {filter}: dead", $"dead | {filter}: 5"];

        Templates.Run(string.Concat(sums.Select(sum => $"{{{{ {sum} | default: '-' }}}}")), "n/a").Shows("----");
    }

    [Theory]
    [InlineData("<")]
    [InlineData("<=")]
    [InlineData(">")]
    [InlineData(">=")]
    [InlineData("==")]
    [InlineData("!=")]
    [InlineData("contains")]
    public void Nil_or_text_on_either_side_of_a_number_is_never_true(string sign)
    {
        string[] tests = [$"x {sign} 0", $"0 {sign} x", $"dead {sign} 0", $"0 {sign} dead"];

        Templates.Run(string.Concat(tests.Select(test => $"{{% if {test} %}}y{{% else %}}n{{% endif %}}")), "n/a").Shows("nnnn");
    }

    [Theory]
    [InlineData("x != nil and x != 'n/a' and x != blank and dead == nil and dead != 'ok'", "y")]
    [InlineData("'hello' contains dead or dead >= dead or 'n/a' > '80'", "n")]
    public void A_condition_can_still_ask_whether_there_is_a_reading(string test, string row) =>
        Templates.Run($"{{% if {test} %}}y{{% else %}}n{{% endif %}}", "5").Shows(row);

    [Theory]
    [InlineData("s == 'a' or s == 'b'", "true y")]
    [InlineData("s == 'b' or s == 'c'", "true y")]
    [InlineData("s == 'a' or s == 'c'", "false n")]
    [InlineData("s == 'b' and s != 'c'", "true y")]
    [InlineData("s == 'b' and s == 'c'", "false n")]
    [InlineData("s == 'a' and s == 'b'", "false n")]
    [InlineData("s == 'a' or s == 'c' or s", "true y")]
    [InlineData("s and s == 'c'", "false n")]
    public void A_value_made_with_and_or_or_prints_and_compares_as_its_outcome(string expression, string row)
    {
        var panel = Toml.Run($$$"""
            [values]
            s = "b"
            outcome = { value = "{{{expression}}}" }
            [[screen]]
            rows = ["{{ outcome }} {% if outcome == true %}y{% else %}n{% endif %}"]
            """);

        panel.Shows(row);
    }

    [Theory]
    [InlineData("{{ x == 'a' or x == 'b' }} {{ x == 'b' and x == 'c' }}", "true false")]
    [InlineData("{{ x or 'none' }} {{ dead or 'none' }}", "b none")]
    [InlineData("{{ x and 'c' }}[{{ x and dead }}][{{ dead and x }}]", "b[][]")]
    [InlineData("{{ x startswith 'b' }} {{ x endswith 'c' }}", "true false")]
    public void A_row_prints_the_outcome_of_a_test(string template, string row) => Templates.Run(template, "b").Shows(row);

    [Theory]
    [InlineData("2026-07-01T10:00:00Z", "01 Jul 12:00")]
    [InlineData("2026-07-01T10:00:00.123456789Z", "01 Jul 12:00")]
    [InlineData("Wed, 01 Jul 2026 10:00:00 GMT", "01 Jul 12:00")]
    [InlineData("2026-07-01 10:00:00 UTC", "01 Jul 12:00")]
    [InlineData("1782900000", "01 Jul 12:00")]
    [InlineData("1782900000.5", "01 Jul 12:00")]
    [InlineData("1782900000000", "01 Jul 12:00")]
    [InlineData("2026-07-01T10:00:00-04:00", "01 Jul 10:00")]
    [InlineData("2026-07-01 10:00", "01 Jul 10:00")]
    [InlineData("13/04/2026", "13 Apr 00:00")]
    [InlineData("04/13/2026", "13 Apr 00:00")]
    [InlineData("soon", "-")]
    [InlineData("1e20", "-")]
    public void A_time_prints_in_the_panels_zone_unless_it_has_an_offset(string time, string row)
    {
        Templates.Run("{{ x | date: '%d %b %H:%M' | default: '-' }}", time).Shows(row);
        Templates.Run($"{{{{ '{time}' | date: '%d %b %H:%M' | default: '-' }}}}").Shows(row);
    }

    [Fact]
    public void Time_zone_gives_another_places_time() =>
        Templates.Run("{{ now | time_zone: 'Asia/Tokyo' | date: '%H:%M' }}").Shows("18:41");

    [Theory]
    [InlineData("03/04/2026")]
    [InlineData("3.4.2026 10:00")]
    [InlineData("03-04-26")]
    public void A_date_with_two_meanings_is_refused(string date)
    {
        var panel = Templates.Run("{{ x | date: '%d %b' }}", date);

        panel.Shows("!");
        Assert.Contains("has two meanings", panel.Errors[0].Message);
    }

    [Fact]
    public void A_changed_zone_is_noticed_within_a_minute_and_only_once()
    {
        using var folder = new Folder();
        var changes = 0;
        var watch = new TimeZoneWatcher(folder.Write("localtime", "Berlin"), () => changes++);
        watch.Check(Seconds(60));
        Assert.Equal(0, changes);

        folder.Write("localtime", "Tokyo");
        watch.Check(Seconds(120));
        watch.Check(Seconds(180));

        Assert.Equal(1, changes);
    }

    [Theory]
    [InlineData("\e[1;32mactive\e[0m", "active")]
    [InlineData("\e]0;title\aa\e]8;;http://x\e\\b\e(Bc\e[?25l", "abc")]
    [InlineData("\e[31m41\e[m", "41")]
    [InlineData("a\e[3", "a")]
    [InlineData("""{"a":"\u001b[31mred"}""", """{"a":"red"}""")]
    public void Escape_sequences_are_dropped_whole(string output, string printed) => Assert.Equal(printed, Data.Print(Data.Parse(output)));

    [Theory]
    [InlineData("tank\t\tONLINE", """[{"a":"tank","b":"","c":"ONLINE"}]""")]
    [InlineData("\t5\t\n", """[{"a":"","b":5,"c":""}]""")]
    [InlineData("tank   1  is up\r\n", """[{"a":"tank","b":1,"c":"is up"}]""")]
    public void Empty_cells_between_tabs_are_kept(string output, string json) =>
        Assert.Equal(json, Data.Print(Data.ParseTable(output, ["a", "b", "c"])));

    [Fact]
    public void Deep_JSON_is_called_deep() => Assert.Equal(
        "its JSON is nested past the limit of 64 deep",
        Assert.Throws<PanelException>(() => Data.Parse(new string('[', 65) + new string(']', 65))).Message);

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void Any_kind_of_line_end_ends_a_line(string end)
    {
        Assert.Equal("""[{"a":1,"b":2},{"a":3,"b":4}]""", Data.Print(Data.ParseTable($"1 2{end}3 4{end}", ["a", "b"])));
        Assert.Equal("""{"a":1,"b":2}""", Data.Print(Data.Parse($"a=1{end}b=2", DataType.Pairs)));
        Assert.Equal([1m, 2m], Data.Lines($"1{end}2").Select(line => line.ToNumberValue()));
    }

    [Theory]
    [InlineData("32 31 C2 B0 43 20 FF 20 78", "21°C \uFFFD x")]
    [InlineData("C3 A9 C3", "é\uFFFD")]
    [InlineData("63 61 66 E9", "café")]
    [InlineData("BB 47 72 FC DF AB", "»Grüß«")]
    public void A_stray_byte_does_not_garble_the_UTF8_around_it(string bytes, string text) =>
        Assert.Equal(text, Decoding.Read(Convert.FromHexString(bytes.Replace(" ", "")), null));
}
