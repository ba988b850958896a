using static CharConsole.Tests.Model.Step;

namespace CharConsole.Tests.Model;

/// <summary>
/// The eight rules of a panel's state, under seeded sequences of everything that can happen to it. MODEL_SEQUENCES says how many to
/// run, and MODEL_SEED where to start.
/// </summary>
public sealed class ModelTests
{
    [Fact]
    public void The_panel_keeps_the_eight_rules_whatever_the_order_of_events()
    {
        var first = Variable("MODEL_SEED") ?? 0;
        var seeds = Enumerable.Range(first, Variable("MODEL_SEQUENCES") ?? 300);

        foreach (var seed in seeds)
        {
            if (Trial.Run(Sequences.Generate(seed)) is { } fault)
            {
                Assert.Fail(Explain(seed, fault));
            }
        }
    }

    [Fact]
    public void An_old_value_that_is_reported_again_after_another_echo_must_stand_like_any_echo()
    {
        List<Step> steps = [new Report(), .. Apply("19"), new Report(), .. Apply("21"), .. Apply("19"), .. Apply("22")];

        Assert.Null(Trial.Run([.. steps, new Wait(3), new Report(), new Wait(3), new Report()]));
    }

    [Fact]
    public void A_sent_value_that_has_been_believed_once_may_still_come_as_an_echo()
    {
        List<Step> steps = [new TurnByHand("heat", 21), new TurnByHand("heat", 18), .. Apply("21"), new Report(), new Report()];

        Assert.Null(Trial.Run([.. steps, new Wait(10), new Report(), new Report()]));
    }

    [Fact]
    public void A_change_by_hand_that_is_reported_during_a_change_that_fails_is_followed()
    {
        List<Step> steps = [new Report(), .. Apply("21"), new Set("heat", "21"), new Report(), new TurnByHand("heat", 20), new Report()];

        Assert.Null(Trial.Run([.. steps, new EndCommand("heat", Succeeds: false)]));
    }

    [Fact]
    public void An_echo_that_comes_during_a_change_that_fails_must_still_stand()
    {
        List<Step> steps = [new Report(), .. Apply("22"), .. Apply("20"), .. Apply("21"), new Press("h")];

        Assert.Null(Trial.Run([.. steps, new Report(), new Wait(5), new Report(), new EndCommand("heat", Succeeds: false)]));
    }

    [Fact]
    public void A_failing_sequence_is_cut_down_to_the_steps_that_it_needs()
    {
        List<Step> needed = [new Wait(1000), new Wait(2000)];
        List<Step> steps = [.. Sequences.Generate(1), needed[0], .. Sequences.Generate(2), needed[1]];

        Assert.Equal(needed, Sequences.Shrink(steps, fails: some => needed.TrueForAll(some.Contains)));
    }

    private static Step[] Apply(string value) => [new Set("heat", value), new EndCommand("heat", Succeeds: true)];

    private static int? Variable(string name) => int.TryParse(Environment.GetEnvironmentVariable(name), out var number) ? number : null;

    private static string Explain(int seed, string fault)
    {
        var shortest = Sequences.Shrink(Sequences.Generate(seed), fails: steps => Trial.Run(steps) is not null);
        return $"Seed {seed} fails. {Trial.Run(shortest) ?? fault}\nIts shortest sequence:\n  {string.Join("\n  ", shortest)}";
    }
}
