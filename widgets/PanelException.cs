namespace CharConsole;

/// <summary>
/// A failure that is expected, such as "no paper", and whose message says it all. The panel shows and logs it as it does any
/// other, but without a stack trace.
/// </summary>
public sealed class PanelException : Exception
{
    /// <summary>A failure with a message.</summary>
    /// <param name="message">Short enough for the display.</param>
    public PanelException(string message)
        : base(message)
    {
    }

    /// <summary>A failure that another exception has caused.</summary>
    /// <param name="message">Short enough for the display.</param>
    /// <param name="innerException">The cause.</param>
    public PanelException(string message, Exception innerException)
        : base(message, innerException)
    {
    }

    /// <summary>What the display shows in the place of the message, which then goes only to the log.</summary>
    public string? Brief { get; init; }
}
