namespace CharConsole.Tests.Overlap;

/// <summary>Waits that keep a test panel's loop turning, while other threads end its actions.</summary>
internal static class Waits
{
    /// <summary>A script that notes its start in the file "log", waits for a file named "go" and its value, and notes its end.</summary>
    public const string GatedScript = "echo +$VALUE >>log; until [ -e go$VALUE ]; do sleep 0.01; done; echo =$VALUE >>log";

    public static void Reaches<T>(this TestPanel panel, T expected, Func<T> actual) => Eventually.Equal(expected, () =>
    {
        panel.Advance(TimeSpan.Zero);
        return actual();
    });

    /// <summary>How a change ends: the name of its outcome, or the message of its failure.</summary>
    public static string EndOf(this TestPanel panel, Task<ChangeOutcome> change)
    {
        panel.Reaches(true, () => change.IsCompleted);
        return change.IsCompletedSuccessfully ? $"{change.Result}" : change.Exception?.InnerException.Message ?? "cancelled";
    }

    /// <summary>Waits for the lines that <see cref="GatedScript"/> has written, joined by spaces.</summary>
    public static void HasLogged(this LiveToml live, string lines) => live.Panel.Reaches(lines, () => live.Read("log")?.Replace('\n', ' '));
}
