namespace CharConsole.Tests.Config;

public sealed class FilterTests
{
    [Theory]
    [InlineData("bytes", "0 999.4 999.5 10188 10189 -2048 1048576", "0B 999B 1.0K 9.9K 10K -2.0K 1.0M")]
    [InlineData("bytes", "1e21", "867E")]
    [InlineData("bitrate", "100 125 6125000", "800b 1.0kb 49Mb")]
    [InlineData("duration", "0 60 307 3600 7380 86400 -61", "0s 1m 0s 5m 7s 1h 0m 2h 3m 1d 0h -1m 1s")]
    [InlineData("clock", "0 3599 3600 -5", "0:00 59:59 1:00:00 -0:05")]
    [InlineData("round: 1", "1.25 -1.25 7", "1.3 -1.3 7")]
    [InlineData("modulo: 3", "7 -7 4.5", "1 2 1.5")]
    [InlineData("divided_by: 2", "7 -7 7.0", "3 -4 3.5")]
    [InlineData("plus: 1 | default: '-'", "1 warm 42%", "2 - 43")]
    [InlineData("plus: nil | default: '-'", "1", "-")]
    [InlineData("modulo: 0 | default: '-'", "1", "-")]
    [InlineData("append: 'x'", "007", "007x")]
    [InlineData("pad_right: 3, '.'", "a abcd", "a.. abcd")]
    [InlineData("replace: 'a', 'bb'", "aca", "bbcbb")]
    public void A_filter_gives_for_each_input(string filter, string inputs, string outputs) =>
        Run($"{{% assign all = x | words %}}{{% for one in all %}}{{{{ one | {filter} }}}} {{% endfor %}}", inputs).Shows(outputs);

    [Theory]
    [InlineData("x < 2", "yes no no")]
    [InlineData("x <= 2", "yes yes no")]
    [InlineData("x > 2", "no no yes")]
    [InlineData("x >= 2", "no yes yes")]
    [InlineData("x != 2", "yes no yes")]
    [InlineData("x <> '2'", "yes no yes")]
    [InlineData("2 == x", "no yes no")]
    [InlineData("x == true", "no no no")]
    [InlineData("(x | minus: 2 | abs) > 0", "yes no yes")]
    [InlineData("x > 'a'", "no no no")]
    [InlineData("'b' > 'a' and x", "yes yes yes")]
    public void A_condition_holds_of_1_2_and_10(string condition, string answers) => Run(
        $"{{% assign all = x | words %}}{{% for x in all %}}{{% if {condition} %}}yes {{% else %}}no {{% endif %}}{{% endfor %}}",
        "1 2 10").Shows(answers);

    [Theory]
    [InlineData("{{ x | json }}", """{"a":[1.50,"007",true,null,"é"],"b":{}}""", """{"a":[1.50,"007",true,null,"é"],"b":{}}""")]
    [InlineData("{{ now | json }}", "", "\"2030-01-31T09:41:00+00:00\"")]
    [InlineData(
        "{{ x | sum: 'n' }}{{ x | sort: 'n' | map: 'n' | join: ',' }}", """[{"n":"b"},{"n":10},{"n":"a"},{"n":9}]""", "9,10,a,b")]
    [InlineData("{% for p in x %}{{ forloop.index }}{{ p[0] }}{{ p[1] }} {% endfor %}{{ x.size }}", """{"a":7,"b":8}""", "1a7 2b8 2")]
    [InlineData("{% if x contains 'a' %}a{% endif %}{% if x contains 'b' %}b{% endif %}", """{"a":1}""", "a")]
    [InlineData("{% if x.a == x.b %}b{% endif %}{% if x.a == x.c %}c{% endif %}", """{"a":{"n":1},"b":{"n":1},"c":{"n":2}}""", "b")]
    [InlineData("{% if x.a == empty %}a{% endif %}{% if x.b == empty %}b{% endif %}", """{"a":{},"b":{"n":1}}""", "a")]
    [InlineData("{% if x.a == 0 %}zero{% endif %}{% if x.a and x.b %}set{% endif %}", """{"a":{},"b":0}""", "set")]
    [InlineData("{% if x %}text{% endif %}", "false", "text")]
    [InlineData("{{ x }}", "{broken", "{broken")]
    [InlineData("{% capture c %}{{ x }}!{% endcapture %}{{ c }}{% for i in (2..x) %}{{ i }}{% endfor %}", "4", "4!234")]
    public void A_value_keeps_its_shape(string template, string value, string row) => Run(template, value).Shows(row);

    private static TestPanel Run(string template, string value) => Toml.Run(
        $"[display]\ncontroller = 'hd44780'\nsize = '40x2'\n[values]\nx.command = 'unused'\n[[screen]]\nrows = [\"{template}\"]",
        $"x={value}");
}
