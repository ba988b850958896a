namespace CharConsole.Cli.Import;

/// <summary>Why a file cannot be imported. The line counts from 1, and is null if no one line is at fault.</summary>
internal sealed class ImportException(int? line, string message) : Exception(message)
{
    public int? Line => line;
}
