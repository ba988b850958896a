using CharConsole.Config.Templates;
using CharConsole.Config.Toml;

namespace CharConsole.Tests.Endurance;

/// <summary>
/// Templates that try to do too much. Time is not measured here, since nearly all of a template's work allocates, and the bytes that
/// it allocates are the same on every run; tests/Benchmarks times the worst of them.
/// </summary>
public sealed class TemplateFuzzTests
{
    // Most of it is garbage at once. What is alive together is a few values of at most 1 MB each.
    private const long MostAllocated = 40 << 20;

    [Fact]
    public void Any_template_ends_or_names_its_limit_within_a_bounded_amount_of_memory()
    {
        var random = new Random(13);
        var refused = 0;
        for (var run = 0; run < 600; run++)
        {
            var template = GreedyTemplates.Next(random);
            var (read, scope) = Parse(template);

            var before = GC.GetAllocatedBytesForCurrentThread();
            var error = Xunit.Record.Exception(() => read(scope));
            var allocated = GC.GetAllocatedBytesForCurrentThread() - before;

            Assert.True(allocated < MostAllocated, $"{allocated >> 20} MB for {template}");
            Assert.True(error is null or PanelException, template);
            refused += error?.Message.Contains("limit of", StringComparison.Ordinal) == true ? 1 : 0;
        }

        Assert.InRange(refused, 100, 550);
    }

    [Theory]
    [InlineData("{% assign s = 'x' | pad_left: 60000 %}{% capture c %}{% for i in (1..3000) %}{{ s }}{% endfor %}{% endcapture %}", "1 MB")]
    [InlineData("{% assign s = 'x' | pad_left: 60000 %}{{ (1..9000) | join: s | size }}", "1 MB")]
    [InlineData("{{ now | date: '%100000000d' | size }}", "1 MB")]
    [InlineData("{% for i in (1..3000) %}{% assign r = (1..9999) | sort %}{% endfor %}", "4 MB")]
    public void A_greedy_template_names_its_limit(string template, string limit) =>
        Assert.EndsWith($"limit of {limit}", Templates.Run(template).Errors[0].Message);

    [Fact]
    public void A_long_list_may_be_made_unique_and_sorted() =>
        Templates.Run("{{ x | uniq | sort | last }}", $"[{string.Join(',', Enumerable.Range(1, 5000))},1]").Shows("5000");

    private static (Func<Scope, string> Read, Scope Scope) Parse(string template)
    {
        var faults = new Diagnostics("fuzz.toml");
        var (read, _) = new Liquid(new(), faults).Text(new(template, Position.Start));
        Assert.False(faults.AreFatal, $"{faults}{template}");
        return (read, GreedyTemplates.EmptyScope());
    }
}
