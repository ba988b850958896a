namespace CharConsole.Tests.Config;

/// <summary>Where the panel does Liquid's work itself, since Fluid's differs.</summary>
public sealed class LiquidTests
{
    private const string Pets = """[{"n":"b","k":1},{"n":"C","k":1,"old":true},{"n":"a"}]""";

    [Theory]
    [InlineData("{{ x[-1] }}{{ x[-3] }}{{ x[-4] }}{{ x[3] }}{{ x[dead] }}", "[1,2,3]", "31")]
    [InlineData("{{ x | join }} {{ x | join: '' }} {{ 'a' | join: '-' }}", "[1,[2,3]]", "1 2 3 123 a")]
    [InlineData(
        "{{ x | size }} {{ x.a | size }} {{ x.b | size }} {{ dead | size }}[{{ dead.size }}]", """{"a":[1],"b":"007"}""", "2 1 3 0[]")]
    [InlineData("{{ x | uniq: 'k' | map: 'n' | join }}", Pets, "b a")]
    [InlineData("{{ x | uniq | join }}", """[1,1.0,"a","a",2]""", "1 a 2")]
    [InlineData("{{ x | compact: 'k' | map: 'n' | join }}", Pets, "b C")]
    [InlineData("{{ x | reject: 'old' | map: 'n' | join }} {{ x | reject: 'k', 1 | map: 'n' }}", Pets, "b a a")]
    [InlineData("{{ x | has: 'old' }} {{ x | has: 'k', 2 }} {{ x | find_index: 'n', 'a' }}", Pets, "true false 2")]
    [InlineData("{% assign p = x | find: 'k', 1 %}{{ p.n }}{{ x | find: 'k', 9 | default: '-' }}", Pets, "b-")]
    [InlineData("{{ x | sort_natural: 'n' | map: 'n' | join }} {{ x | sort: 'n' | map: 'n' | join }}", Pets, "a b C C a b")]
    [InlineData("{{ x | sum: 'k' | default: '-' }}", Pets, "-")]
    [InlineData("{{ x | split: ',' | size }} {{ x | split: '' | first }} {{ x | slice: 2 }}", "a,,b,,", "3 a ,")]
    [InlineData(
        "{% for i in x offset: 1 limit: 2 %}{{ forloop.index }}{{ i }}{{ forloop.last }} {% endfor %}", "[5,6,7,8]", "16false 27true")]
    [InlineData("{% for i in x limit: 1 %}{% endfor %}{% for i in x offset: continue reversed %}{{ i }}{% endfor %}", "[5,6,7]", "76")]
    [InlineData(
        "{% for i in x %}{% for j in x %}{{ forloop.parentloop.index }}{% endfor %}{{ forloop.rindex }}{% endfor %}", "[5,6]", "112221")]
    [InlineData("{% for x in x %}{% assign last = x %}{% break %}{% endfor %}{{ last }} {{ x | size }}", "[5,6]", "5 2")]
    [InlineData("{% for i in dead %}a{% else %}none{% endfor %}", "", "none")]
    [InlineData("a {%- liquid\n # note\n if x > 1\n echo 'b'\n endif\n echo 'c'\n-%} d", "2", "abcd")]
    [InlineData("{% raw %}{% liquid a %}{% endraw %}", "", "{% liquid a %}")]
    public void A_template_shows(string template, string output, string row) => Templates.Run(template, output).Shows(row);
}
