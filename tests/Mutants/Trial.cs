using System.Diagnostics;
using System.Text.RegularExpressions;

namespace CharConsole.Mutants;

/// <summary>The trial cannot give a score.</summary>
internal sealed class TrialException(string message) : Exception(message);

/// <summary>Tries a seeded sample of mutants against the tests, and prints those that survive.</summary>
internal sealed partial class Trial(Copy copy, CancellationToken stop)
{
    private static readonly string[] Folders = ["widgets", "config", "host"];

    private readonly Stopwatch _clock = Stopwatch.StartNew();

    public void Run(int seed, int count)
    {
        Progress("Building");
        var built = copy.Build(stop);
        var projects = built.Where(project => Folders.Contains(copy.Relative(project.Directory).Split('/')[0]))
            .Select(project => new Project(project))
            .ToList();
        var sample = Draw(projects, seed, count);
        projects.ForEach(project => copy.Install(project.Built, project.Compile(sample)));

        Progress("Learning which tests reach each mutant");
        var suite = new Suite(copy, stop);
        foreach (var tests in built.Where(project => project.HasTests))
        {
            suite.Learn(tests.Assembly);
        }

        Progress("Trying each mutant");
        var verdicts = new List<(string Project, Verdict Verdict)>();
        foreach (var (number, mutant) in sample.Index().OrderBy(pair => (pair.Item.Path, pair.Item.Line)))
        {
            var verdict = suite.Try(number, copy.Relative(mutant.Path));
            var owner = projects.First(project => project.Files.Contains(mutant.Node.SyntaxTree));
            verdicts.Add((copy.Relative(owner.Built.Directory), verdict));
            if (verdict != Verdict.Failed)
            {
                Describe(mutant, verdict);
            }
        }

        Progress("Done");
        foreach (var project in verdicts.GroupBy(result => result.Project, result => result.Verdict))
        {
            Score(project.Key, [.. project]);
        }

        Score($"Seed {seed}", [.. verdicts.Select(result => result.Verdict)]);
    }

    private static void Score(string subject, List<Verdict> verdicts)
    {
        var counts = verdicts.ToLookup(verdict => verdict);
        var timedOut = counts[Verdict.TimedOut].Count();
        var caught = counts[Verdict.Failed].Count() + timedOut;
        var unreached = counts[Verdict.Unreached].Count();
        Console.WriteLine($"{subject,-14}{caught,4} of {verdicts.Count,3} caught ({timedOut} by the time limit); {unreached} not reached");
    }

    private static string OneLine(string code) => Spaces().Replace(code, " ");

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();

    private List<Mutant> Draw(List<Project> projects, int seed, int count)
    {
        var candidates = projects.SelectMany(project => project.Files)
            .Where(file => !copy.Relative(file.FilePath).StartsWith("artifacts/", StringComparison.Ordinal))
            .DistinctBy(file => file.FilePath)
            .OrderBy(file => file.FilePath, StringComparer.Ordinal)
            .SelectMany(Mutant.In)
            .ToArray();
        Progress($"Drawing {count} of {candidates.Length} candidates");
        new Random(seed).Shuffle(candidates);

        var sample = new List<Mutant>();
        foreach (var mutant in candidates.TakeWhile(_ => sample.Count < count))
        {
            stop.ThrowIfCancellationRequested();
            if (projects.All(project => project.Accepts([.. sample, mutant])))
            {
                sample.Add(mutant);
            }
        }

        return sample;
    }

    private void Describe(Mutant mutant, Verdict verdict)
    {
        var state = verdict switch { Verdict.TimedOut => "caught by the time limit", Verdict.Unreached => "not reached", _ => "survived" };
        Console.WriteLine($"{copy.Relative(mutant.Path)}:{mutant.Line}: {state}");
        Console.WriteLine($"  - {OneLine($"{mutant.Node}")}");
        Console.WriteLine($"  + {OneLine(mutant.After)}");
    }

    private void Progress(string step) => Console.Error.WriteLine($"[{_clock.Elapsed:h\\:mm\\:ss}] {step}");
}
