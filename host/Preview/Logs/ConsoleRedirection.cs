namespace CharConsole.Preview.Logs;

/// <summary>Keeps what is written for the terminal off it while the window is open.</summary>
/// <param name="log">Where the writers copy their text.</param>
/// <param name="writers">Those that lead to the terminal.</param>
internal sealed class ConsoleRedirection(LogLines log, params RedirectedWriter[] writers)
{
    private static readonly Lazy<ConsoleRedirection> Installed = new(Install);

    /// <summary>The first use replaces the console's writers for good, since loggers keep the ones that they were given.</summary>
    public static ConsoleRedirection OfConsole => Installed.Value;

    public LogLines Log => log;

    public void Begin() => Array.ForEach(writers, writer => writer.Hold());

    public void End() => Array.ForEach(writers, writer => writer.Release());

    private static ConsoleRedirection Install()
    {
        var log = new LogLines();
        var output = new RedirectedWriter(Console.Out, log);
        var error = new RedirectedWriter(Console.Error, log) { IsError = true };
        Console.SetOut(output);
        Console.SetError(error);

        // A log that goes to a file cannot spoil the picture, so it is not held back.
        return Console.IsErrorRedirected ? new(log, output) : new(log, output, error);
    }
}
