namespace CharConsole.Lcdproc;

/// <summary>Why a command, or one of its options, changes nothing. It is sent after "huh?".</summary>
internal sealed class RefusalException(string reason) : Exception(reason)
{
    public static RefusalException WrongCount => new("Wrong number of arguments");
}
