namespace CharConsole.Service;

/// <summary>A fault in a panel's file or in a command that it runs. Its message says it all, so no stack trace is logged.</summary>
internal sealed class PanelException(string message) : Exception(message)
{
    /// <summary>Whether the message starts with a file, line and column.</summary>
    public bool IsPlaced { get; init; }
}
