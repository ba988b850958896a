namespace CharConsole.Preview;

/// <summary>Keeps what is written for the terminal off it while the window is open.</summary>
/// <param name="log">Where the writers copy their text.</param>
/// <param name="writers">Those that lead to the terminal.</param>
internal sealed class Diversion(LogLines log, params DivertedWriter[] writers)
{
    private static readonly Lazy<Diversion> Installed = new(Install);

    /// <summary>The first use replaces the console's writers for good, since loggers keep the ones that they were given.</summary>
    public static Diversion OfConsole => Installed.Value;

    public LogLines Log => log;

    public void Begin() => Array.ForEach(writers, writer => writer.Hold());

    public void End() => Array.ForEach(writers, writer => writer.Release());

    private static Diversion Install()
    {
        var log = new LogLines();
        var output = new DivertedWriter(Console.Out, log);
        var error = new DivertedWriter(Console.Error, log) { IsError = true };
        Console.SetOut(output);
        Console.SetError(error);

        // A log that goes to a file cannot spoil the picture, so it is not held back.
        return Console.IsErrorRedirected ? new(log, output) : new(log, output, error);
    }
}
