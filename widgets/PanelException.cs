namespace CharConsole;

/// <summary>
/// A failure that is expected, such as "no paper", and whose message says it all. The panel shows and logs it as it does any
/// other, but without a stack trace.
/// </summary>
/// <param name="message">Short enough for the display.</param>
public sealed class PanelException(string message) : Exception(message)
{
    /// <summary>What the display shows in the place of the message, which then goes only to the log.</summary>
    public string? Brief { get; init; }
}
