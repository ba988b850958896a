namespace CharConsole.Tests.Config;

/// <summary>Mistakes in templates that would show blank or wrong, and habits from other languages.</summary>
public sealed class LintTests
{
    private const string Values = """
        [values]
        t = 50
        p = { command = "unused", columns = ["name", "n"] }
        hot = { value = "{{ t }} > 80" }
        size = { value = "disk.used | bytes" }

        """;

    [Theory]
    [InlineData("{ text = 'a', when = '{{ t }} > 80' }", "is always true; write it without braces: t > 80")]
    [InlineData("{ text = 'a', when = '{{ t | abs }} > {{ t }}' }", "braces: (t | abs) > t")]
    [InlineData("{ text = 'a', when = 'hot' }", "hot is text, and so is always true")]
    [InlineData("'{{ cpu }}'", "this prints nothing, since cpu here is an object; take a field (percent, ")]
    [InlineData("'{{ p }}'", "p here is a list of objects; take a field (name, n)")]
    [InlineData("'{{ p | first }}'", "p here is an object")]
    [InlineData("\"{{ disk['/'].fre }}\"", "fre is not a field of disk; did you mean free?")]
    [InlineData("\"{{ net['eth0'].adress }}\"", "did you mean address?")]
    [InlineData("'{{ p[0].nmae }}'", "nmae is not a field of p; did you mean name?")]
    [InlineData("'{{ p.name }}'", "name is not a field of a list")]
    [InlineData("\"{{ p | map: 'nmae' | join }}\"", "did you mean name?")]
    [InlineData("'{% for row in p %}{{ row.nmae }}{% endfor %}'", "nmae is not a field of row")]
    [InlineData("'{% assign a = p | last %}{{ a.nmae }}'", "nmae is not a field of a")]
    [InlineData("'{{ t | times }}'", "times needs an argument")]
    [InlineData("'{{ t | bytes | times: 2 }}'", "times needs a number, and bytes has made text")]
    [InlineData("{ bar = 'disk.used | bytes' }", "bytes makes text, and bar needs a number")]
    [InlineData("{ bar = 'size' }", "bytes makes text")]
    [InlineData("{ bar = \"t | append: ' C'\" }", "append makes text")]
    [InlineData("{ sparkline = '{{ t }} C' }", "this is text, and sparkline needs a number")]
    [InlineData("{ bar = 'cpu' }", "bar needs a number, and this is an object or a list")]
    public void What_ran_before_fails_the_check_and_still_runs(string row, string fault) =>
        IsNamedAndRuns($"{Values}[[screen]]\nrows = [{row}]", fault);

    [Theory]
    [InlineData("[[screen]]\neach = 'p'\nrows = ['{{ item.nmae }}']", "nmae is not a field of item; did you mean name?")]
    [InlineData("[[screen]]\neach = 'disk.mounts'\nrows = ['{{ item }}']", "item here is an object")]
    [InlineData("[[screen]]\neach = 'cpu'\nrows = ['{{ item.name }}']", "choose from key, value")]
    [InlineData(
        "[[menu.items]]\neach = 'p'\nlabel = 'a'\nitems = [{ each = 't', label = '{{ parent.nn }}', run = 'x' }]", "did you mean n?")]
    public void An_items_fields_are_known_from_its_list(string text, string fault) => IsNamedAndRuns(Values + text, fault);

    [Theory]
    [InlineData("'{{ cpu | json }}{{ p | size }}{{ p.size }}{{ p.first.n }}{{ disk.mounts[0].type }}'")]
    [InlineData("{ bar = '{{ t }}%', when = '{{ t > 80 }}' }, { bar = 't | fixed: 1' }")]
    [InlineData("{ text = 'a', when = '{% if t > 80 %}true{% endif %}' }")]
    [InlineData("'{% assign p = t %}{{ p }}{% for cpu in (1..2) %}{{ cpu }}{% endfor %}'")]
    [InlineData("\"{{ 'a && b' | append: '“not”' }}\"")]
    public void What_is_right_is_not_named(string row) => Assert.Empty(Toml.Diagnostics($"{Values}[[screen]]\nrows = [{row}]"));

    [Theory]
    [InlineData("{% if t > 9 %}a{% elif t %}b{% endif %}", "Liquid has no elif; write elsif")]
    [InlineData("{% if t > 9 %}a{% else if t %}b{% endif %}", "Liquid has no else if; write elsif")]
    [InlineData("{% if t > 1 && t < 9 %}a{% endif %}", "Liquid has no &&; write and")]
    [InlineData("{% if t > 1 || t < 9 %}a{% endif %}", "Liquid has no ||; write or")]
    [InlineData("{% if !t %}a{% endif %}", "Liquid has no !; write t == false, t == nil, or {% unless t %}")]
    [InlineData("{% if not t %}a{% endif %}", "Liquid has no not; write t == false")]
    [InlineData("{% if t = 1 %}a{% endif %}", "one = does not compare in Liquid; write ==")]
    [InlineData("{% assign a = 1 %}{{ t * 2 }}", "Liquid has no *; write t | times: 2")]
    [InlineData("{{ t - 2 }}", "Liquid has no -; write t | minus: 2")]
    [InlineData("{{ t | round(1) }}", "a filter's argument follows a colon; write round: 1")]
    [InlineData("{{ round(t) }}", "Liquid has no functions; write x | round")]
    [InlineData("{{ t | default: “-” }}", "“ is a curly quote")]
    public void A_habit_is_named_with_the_Liquid_for_it(string template, string advice) =>
        Assert.Contains(advice, Assert.Single(Toml.Diagnostics($"{Values}[[screen]]\nrows = ['{template}']")));

    [Theory]
    [InlineData("t > 1 && t < 9", "8:15: Liquid has no &&")]
    [InlineData("not t", "8:9: Liquid has no not")]
    [InlineData("t = 1", "8:11: one = does not compare")]
    public void A_habit_in_an_expression_is_pointed_at(string condition, string fault) =>
        Assert.StartsWith(fault, Assert.Single(Toml.Diagnostics($"{Values}[[screen]]\nrows = []\nwhen = '{condition}'")));

    [Theory]
    [InlineData("bus = 'pcf8574'\naddress = 27", "27 is decimal, and so is 0x1B; did you mean 0x27?")]
    [InlineData("bus = 'pcf8574'\naddress = 0x1b", null)]
    [InlineData("bus = 'pcf8574'\naddress = 39", null)]
    [InlineData("[values]\nv = 1\n[keys]\na.run = 'mpc volume {{ v }}'", "a list is: run = [\"mpc\", \"volume\", \"{{ v }}\"]")]
    [InlineData("[values]\nv.command = \"docker ps --format '{{.Names}}'\"", null)]
    [InlineData("[values]\nv = 1\nw.file = '/run/{{ v }}'", "file is taken as written")]
    public void What_may_be_meant_gets_at_most_a_hint(string rest, string hint)
    {
        using var sandbox = new Sandbox();

        var (status, _, errors) = sandbox.Run("check", sandbox.Folder.Write("a.toml", $"[display]\nmodel = 'lcd1602'\n{rest}"));

        Assert.Equal(0, status);
        Assert.Equal(hint is null, errors == "");
        Assert.Contains(hint ?? "", errors);
    }

    private static void IsNamedAndRuns(string text, string fault)
    {
        Assert.Contains(fault, Assert.Single(Toml.Diagnostics(text)));
        Assert.False(Toml.Parse(text).Diagnostics.AreFatal);
    }
}
