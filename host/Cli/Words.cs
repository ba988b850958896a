using CharConsole.Config;

namespace CharConsole.Cli;

/// <summary>Keys and times, as the command line and the control socket give them.</summary>
internal static class Words
{
    public static Key Key(string name) => Grammar.Names<Key>().Contains(name.ToLowerInvariant())
        ? Enum.Parse<Key>(name, ignoreCase: true)
        : throw new CommandException(Exit.BadUsage, $"{name} is not a key; {Spelling.Hint(name, Grammar.Names<Key>())}");

    public static TimeSpan Time(string text) => Durations.Parse(text) is { } time && time <= Durations.Longest
        ? time
        : throw new CommandException(
            Exit.BadUsage, $"{text} is not a time of up to {Durations.Format(Durations.Longest)}; {Durations.Advice}");
}
