using System.Collections.Concurrent;
using System.Diagnostics;

namespace CharConsole.Mutants;

/// <summary>How a run ended.</summary>
/// <param name="Status">Null if it reached its time limit.</param>
/// <param name="Time">How long it took.</param>
/// <param name="Lines">The end of its output.</param>
internal sealed record Outcome(int? Status, TimeSpan Time, string[] Lines)
{
    public Outcome Require(string what) => Status == 0 ? this : throw new TrialException($"{what} failed:\n{string.Join('\n', Lines)}");
}

/// <summary>Runs `dotnet`, and leaves nothing of it running.</summary>
internal static class Dotnet
{
    private const string TagVariable = "MUTANT_RUN";
    private const int MostLines = 2000;

    public static Outcome Run(
        IEnumerable<string> arguments, string directory, Dictionary<string, string> variables, TimeSpan limit, CancellationToken stop)
    {
        // In a session of its own, since a mutant may signal its whole process group.
        var start = new ProcessStartInfo("setsid", ["--wait", "dotnet", .. arguments])
        {
            WorkingDirectory = directory,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        var tag = $"{Guid.NewGuid()}";
        foreach (var (name, value) in variables.Append(new(TagVariable, tag)))
        {
            start.Environment[name] = value;
        }

        var lines = new ConcurrentQueue<string>();
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(start)!;
        process.StandardInput.Close();
        Task[] reading = [Collect(process.StandardOutput, lines), Collect(process.StandardError, lines)];
        bool ended;
        using (stop.Register(process.Kill))
        {
            ended = process.WaitForExit(limit);
        }

        var time = clock.Elapsed;
        KillTagged($"{TagVariable}={tag}");
        stop.ThrowIfCancellationRequested();
        Task.WaitAll(reading, TimeSpan.FromSeconds(5));
        return new(ended ? process.ExitCode : null, time, [.. lines]);
    }

    private static async Task Collect(StreamReader output, ConcurrentQueue<string> lines)
    {
        while (await output.ReadLineAsync() is { } line)
        {
            lines.Enqueue(line);
            if (lines.Count > MostLines)
            {
                lines.TryDequeue(out _);
            }
        }
    }

    // A panel's commands leave both the process tree and the session, but they keep their environment.
    private static void KillTagged(string tag)
    {
        for (var found = true; found;)
        {
            found = false;
            foreach (var process in Process.GetProcesses())
            {
                using (process)
                {
                    if (Carries(process, tag))
                    {
                        found = true;
                        process.Kill();
                    }
                }
            }
        }
    }

    private static bool Carries(Process process, string tag)
    {
        try
        {
            return File.ReadAllText($"/proc/{process.Id}/environ").Split('\0').Contains(tag);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // It has ended, or is someone else's.
            return false;
        }
    }
}
