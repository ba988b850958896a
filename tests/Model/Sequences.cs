using static CharConsole.Tests.Model.Step;

namespace CharConsole.Tests.Model;

/// <summary>Makes the sequence of a seed, and shortens one that fails.</summary>
internal static class Sequences
{
    private const int Length = 24;

    private static readonly string[] Subjects = ["volume", "volume", "heat", "heat", "fan", "name", "key", "jobs", "jobs"];
    private static readonly string[] Spellings = ["{0}", "{0}", "{0}.0", "+{0}", "0{0}", "{0}0e-1"];
    private static readonly string[] Names = ["007", "7", "1e3", "1.50", "true", "hall"];
    private static readonly string[] Jobs = ["sh:1", "sh:2", "sh:3", "007:4", "vi:5", "vi:1"];

    /// <summary>Most of its steps are about one or two subjects, since it is their overlaps that go wrong.</summary>
    public static List<Step> Generate(int seed)
    {
        var random = new Random(seed);
        var subjects = random.GetItems(Subjects, random.Next(1, 4));
        return [.. Enumerable.Range(0, Length).Select(_ => random.Next(4) == 0 ? General(random) : About(Pick(random, subjects), random))];
    }

    /// <summary>Leaves out steps for as long as the rest still fails.</summary>
    public static List<Step> Shrink(List<Step> steps, Func<List<Step>, bool> fails)
    {
        for (var size = steps.Count / 2; size > 0;)
        {
            var starts = Enumerable.Range(0, Math.Max(0, steps.Count - size + 1));
            var shorter = starts.Select(List<Step> (start) => [.. steps[..start], .. steps[(start + size)..]]).FirstOrDefault(fails);
            steps = shorter ?? steps;
            size = shorter is null ? size / 2 : size;
        }

        return steps;
    }

    private static Step General(Random random) => random.Next(10) switch
    {
        0 => new Restart(),
        < 4 => new Reload(Pick(random, [50, 100, 100])),
        _ => new Wait(Pick(random, [1, 1, 2, 4, 4, 5, 6, 10, 10, 61])),
    };

    private static Step About(string subject, Random random) => (subject, random.Next(12)) switch
    {
        ("jobs", < 4) => new Choose(random.Next(3)),
        ("jobs", < 7) => new Answer(Yes: random.Next(4) > 0),
        ("jobs", 7) => new ListJobs(null),
        ("jobs", _) => new ListJobs(string.Join(' ', random.GetItems(Jobs, random.Next(4)))),
        ("name", < 6) => new Set(subject, Pick(random, Names)),
        ("name", _) => new Message(subject, Pick(random, Names)),
        ("key", < 6) => new Set(subject, Pick(random, Appliance.Secrets)),
        ("key", _) => new EndCommand(subject, Succeeds: random.Next(2) == 0),
        (_, 0) => new Message(subject, Number(subject, random)),
        (_, < 3) => new Set(subject, Number(subject, random)),
        (_, < 7) => new EndCommand(subject, Succeeds: random.Next(5) > 0),
        (_, 7) when random.Next(2) == 0 => new Hang(subject),
        ("volume", _) => new Press(Pick(random, ["clockwise", "counterclockwise", "l", "r"])),
        (_, 7) => new TurnByHand(subject, random.Next(18, 23)),
        ("heat", 8) => new Press("h"),
        ("heat", _) => new Report(),
        _ => new EndReading(Succeeds: random.Next(5) > 0),
    };

    // There are few values, so that the same one often comes again. 110 is out of bounds.
    private static string Number(string setting, Random random)
    {
        var number = setting == "volume" ? Pick(random, [10, 20, 50, 80, 110]) : random.Next(18, 23);
        return Pick(random, Spellings).Replace("{0}", $"{number}");
    }

    private static T Pick<T>(Random random, T[] items) => items[random.Next(items.Length)];
}
