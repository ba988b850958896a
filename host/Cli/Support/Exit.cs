namespace CharConsole.Cli.Support;

/// <summary>The command's exit statuses.</summary>
internal static class Exit
{
    public const int Done = 0;
    public const int Failed = 1;
    public const int BadUsage = 2;
}
