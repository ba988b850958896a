namespace CharConsole.Cli.Support;

/// <summary>Ends a command with a message and a status.</summary>
internal sealed class CommandException(int status, string message) : Exception(message)
{
    public int Status => status;
}
