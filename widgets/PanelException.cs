namespace CharConsole;

/// <summary>
/// A failure that is expected, such as "no paper", and whose message says it all. The panel shows and logs it as it does any
/// other, but without a stack trace.
/// </summary>
/// <param name="message">Short enough for the display.</param>
public sealed class PanelException(string message) : Exception(message);
