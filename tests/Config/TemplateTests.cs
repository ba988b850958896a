namespace CharConsole.Tests.Config;

public sealed class TemplateTests
{
    private static TestPanel Run(string template, string value) =>
        Toml.Run(
            $"[display]\ncontroller = 'hd44780'\nsize = '40x2'\n[values]\nx = {{ command = 'unused' }}\n"
            + $"[[screen]]\nrows = [\"{template}\"]",
            $"x={value}");

    [Theory]
    [InlineData("{{ x }} {{ x | plus: 1 }} {{ x.size }}", " 007\n", "007 8 3")]
    [InlineData("{{ x }}{% if x > 1.09 and x == 1.1 and x == '1.10' %} yes{% endif %}", "1.10", "1.10 yes")]
    [InlineData("{% if 10 > x and x contains '9' %}less{% endif %}", "9", "less")]
    [InlineData(
        "{{ x.a }} {{ x.b[1] }} {{ x.id }} {{ x['a b'] }}",
        """{"a":1.50,"b":[1,"02"],"id":12345678901234567890,"a b":true}""",
        "1.50 02 12345678901234567890 true")]
    [InlineData("{{ x }}", "[playing] #1/2", "[playing] #1/2")]
    [InlineData("{{ x }}", "{{ now }} $(id) \u001b[2J\uE000", "{{ now }} $(id) ?")]
    [InlineData("{{ x | round | default: '--' }}{% if x > 0 or x <= 0 %}?{% endif %}", "nil", "--")]
    [InlineData("{% if x == blank %}blank{% endif %}{% if x %} set{% endif %}", "", "blank set")]
    [InlineData("{{ x | round }} {{ x | fixed: 2 }} {{ x | divided_by: 2 }} {{ x | divided_by: 0 }}|", "2.5", "3 2.50 1.25 |")]
    [InlineData("{{ x | divided_by: 1000 }} {{ x | divided_by: 1000.0 }} {{ x | modulo: 7 }}", "41500", "41 41.5 4")]
    [InlineData("{{ x | fixed: 1 }} {{ x | round }}", "-0.01", "0.0 0")]
    [InlineData("{{ x | bytes }} {{ x | rate }} {{ x | bitrate }}", "1536", "1.5K 1.5K/s 12kb")]
    [InlineData("{{ x | bytes }} {{ 999 | bytes }} {{ 1000 | bytes }}", "3298534883328", "3.0T 999B 1.0K")]
    [InlineData("{{ x | duration }} {{ 59 | duration }} {{ x | clock }} {{ 65 | clock }}", "93784", "1d 2h 59s 26:03:04 1:05")]
    [InlineData("[{{ x | pad_left: 4 }}] [{{ x | pad_right: 4 }}] {{ 7 | pad_left: 3, '0' }}", "é1", "[  é1] [é1  ] 007")]
    [InlineData("{{ x | lines | last | words | first | times: 2 }}", "a b\n21  c", "42")]
    [InlineData("{{ x | map: 'n' | sum }} {{ x | where: 'n', 2 | json }}", """[{"n":1},{"n":2}]""", """3 [{"n":2}]""")]
    [InlineData("{{ x | sort | join: ' ' }}", "[10, 9, 1.5]", "1.5 9 10")]
    [InlineData("{% case x %}{% when 1 %}one{% when 2 %}two{% endcase %}", "02", "two")]
    [InlineData("{{ now | date: '%a %d %b %H:%M' }}", "", "Thu 31 Jan 09:41")]
    [InlineData("{{ glyph.bell }} <{{ x }}>", "a&b", "🔔 <a&b>")]
    public void A_template_shows(string template, string value, string row) => Run(template, value).Shows(row);

    [Theory]
    [InlineData("{% for i in (1..x) %}{% endfor %}", "2000000000", "10,000 steps")]
    [InlineData("{% for i in (1..x) %}{% for j in (1..x) %}{% endfor %}{% endfor %}", "9000", "10,000 steps")]
    [InlineData("{{ x | pad_left: 1000000000 }}", "a", "64 KB")]
    [InlineData("{% assign a = x %}{% for i in (1..99) %}{% assign a = a | append: a %}{% endfor %}", "a", "1 MB")]
    [InlineData("{% for i in (1..99) %}{% capture x %}{{ x }}{{ x }}{% endcapture %}{% endfor %}", "a", "1 MB")]
    [InlineData("{% assign a = x | pad_left: 60000 %}{{ a | replace: ' ', a | size }}", "a", "1 MB")]
    public void A_runaway_template_is_stopped_with_its_place_and_its_limit(string template, string value, string limit)
    {
        var panel = Run(template, value);
        panel.Shows("!");
        Assert.Matches($"^/tmp/test.toml:7:9: .*limit of {limit}$", panel.Errors[0].Message);
    }

    [Fact]
    public void A_users_name_hides_a_built_in() =>
        Toml.Run("[values]\ncpu = 'mine'\n[[screen]]\nrows = ['{{ cpu }}{{ cpu.anything }}']").Shows("mine");

    [Fact]
    public void A_computed_value_follows_a_setting_and_cannot_follow_itself()
    {
        var panel = Toml.Run("""
            [values]
            twice = { value = "level | times: 2" }
            level = 4
            cpu = { value = "cpu.percent" }
            [menu]
            items = [{ label = "{{ twice }}", number = "level" }, { label = "x", value = "{{ cpu }}" }]
            """);
        panel.Press(Key.Enter, Key.Up, Key.Enter);
        panel.Shows(">10            5", " x");
        Assert.EndsWith("cpu depends on itself; give it another name", panel.Errors[0].Message);
    }
}
