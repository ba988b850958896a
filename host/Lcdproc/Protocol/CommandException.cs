namespace CharConsole.Lcdproc.Protocol;

/// <summary>Why a command, or one of its options, changes nothing. It is sent after "huh?".</summary>
internal sealed class CommandException(string reason) : Exception(reason)
{
    public static CommandException WrongCount => new("Wrong number of arguments");
}
