using Microsoft.Win32.SafeHandles;

namespace CharConsole.Mutants;

/// <summary>Compiled into each mutated assembly. It goes by the environment, so that it works in a test's child processes too.</summary>
internal static class MutantSwitch
{
    public const string ActiveVariable = "MUTANT_ACTIVE";
    public const string ReachedVariable = "MUTANT_REACHED";
    public const int Most = 10_000;

    private static readonly int Active = int.Parse(Environment.GetEnvironmentVariable(ActiveVariable) ?? "-1", null);
    private static readonly SafeFileHandle? Reached = Open(Environment.GetEnvironmentVariable(ReachedVariable));
    private static readonly bool[] Seen = new bool[Most];

    public static bool IsOn(int mutant)
    {
        // A byte for each mutant: it allocates nothing, which some tests count, and outlives a process that is killed.
        if (Reached is not null && !Seen[mutant])
        {
            Seen[mutant] = true;
            RandomAccess.Write(Reached, "+"u8, mutant);
        }

        return mutant == Active;
    }

    private static SafeFileHandle? Open(string? path) =>
        path is null ? null : File.OpenHandle(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
}
