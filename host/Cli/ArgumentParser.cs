using CharConsole.Config.Hardware;

namespace CharConsole.Cli;

/// <summary>Keys and times, as the command line and the control socket give them.</summary>
internal static class ArgumentParser
{
    public static KeyPress Key(string name, KeyNames known)
    {
        var fault = name == "" ? "a key's name cannot be empty" : known.Fault(name);
        return fault is null ? name : throw new CommandException(Exit.BadUsage, fault);
    }

    public static TimeSpan Time(string text) => Durations.Parse(text) is { } time && time <= Durations.Max
        ? time
        : throw new CommandException(
            Exit.BadUsage, $"{text} is not a time of up to {Durations.Format(Durations.Max)}; {Durations.Advice}");
}
