using System.Text.Json;

namespace CharConsole.Mutants;

internal enum Verdict
{
    Failed,
    TimedOut,
    Survived,
    Unreached,
}

/// <summary>The test classes, and which mutants each of them reaches.</summary>
internal sealed class Suite(Copy copy, CancellationToken stop)
{
    private static readonly TimeSpan LongestClass = TimeSpan.FromMinutes(10);
    private static readonly TimeSpan Slack = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan Slow = TimeSpan.FromSeconds(4);

    private readonly List<TestClass> _classes = [];

    /// <summary>Runs each class unmutated, in a process of its own so that it is credited with the static fields that it sets up.</summary>
    public void Learn(string assembly)
    {
        var listing = Run(assembly, ["-list", "classes/json"], [], LongestClass).Require($"Listing {assembly}");
        var reached = Path.Combine(copy.Scratch, "reached");
        foreach (var name in JsonSerializer.Deserialize<string[]>(listing.Lines.Last(line => line.StartsWith('[')))!)
        {
            File.WriteAllBytes(reached, new byte[MutantSwitch.Most]);
            var outcome = Run(assembly, ["-class", name], new() { [MutantSwitch.ReachedVariable] = reached }, LongestClass);
            outcome.Require($"With no mutant, {name}");
            _classes.Add(new(assembly, name, outcome.Time, File.ReadAllBytes(reached)));
        }
    }

    /// <param name="number">The mutant's switch.</param>
    /// <param name="path">Its file, from the root.</param>
    public Verdict Try(int number, string path)
    {
        // Starting a process costs as much as most classes do, so they run in a few batches: the likeliest and quickest first.
        var batches = _classes.Where(test => test.Reached[number] != 0)
            .GroupBy(test => (IsFar: !test.IsAbout(path), IsSlow: test.Time > Slow, test.Assembly))
            .OrderBy(batch => (batch.Key.IsSlow, batch.Key.IsFar))
            .ToList();
        foreach (var batch in batches)
        {
            var limit = batch.Aggregate(Slack, (sum, test) => sum + 2 * test.Time);
            string[] arguments = ["-stopOnFail", .. batch.SelectMany(test => new[] { "-class", test.Name })];
            var outcome = Run(batch.Key.Assembly, arguments, new() { [MutantSwitch.ActiveVariable] = $"{number}" }, limit);
            if (outcome.Status != 0)
            {
                return outcome.Status is null ? Verdict.TimedOut : Verdict.Failed;
            }
        }

        return batches.Count == 0 ? Verdict.Unreached : Verdict.Survived;
    }

    private Outcome Run(string assembly, string[] arguments, Dictionary<string, string> variables, TimeSpan limit)
    {
        // A mutant may write where it should not, or allocate without end.
        variables["TMPDIR"] = copy.Scratch;
        variables["HOME"] = copy.Scratch;
        variables["XDG_STATE_HOME"] = copy.Scratch;
        variables["XDG_RUNTIME_DIR"] = copy.Scratch;
        variables["DOTNET_GCHeapHardLimit"] = "0x40000000";

        // Most of the time would go on waiting for what a mutant never does.
        variables["TEST_PATIENCE_SECONDS"] = "8";

        // These processes are too short-lived to gain from a profile.
        variables["DOTNET_TieredPGO"] = "0";
        return Dotnet.Run([assembly, "-noLogo", "-noColor", "-parallelMode", "none", .. arguments], copy.Scratch, variables, limit, stop);
    }

    private sealed record TestClass(string Assembly, string Name, TimeSpan Time, byte[] Reached)
    {
        /// <summary>Whether its namespace is named after one of a file's folders.</summary>
        public bool IsAbout(string path) => Name.Split('.').Intersect(path.Split('/'), StringComparer.OrdinalIgnoreCase).Any();
    }
}
