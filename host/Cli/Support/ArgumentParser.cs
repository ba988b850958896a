namespace CharConsole.Cli.Support;

/// <summary>Times, as the command line gives them.</summary>
internal static class ArgumentParser
{
    public static TimeSpan Time(string text) => Durations.Parse(text) is { } time && time <= Durations.Max
        ? time
        : throw new CommandException(Exit.BadUsage, Durations.Refusal(text));
}
