using Microsoft.Extensions.Logging;

namespace CharConsole.Cli.Support;

/// <summary>Logs plain lines to standard error, with a priority in front when that is the journal.</summary>
internal sealed class ErrorLog(Shell shell) : ILoggerProvider, ILogger
{
    private readonly bool _toJournal = shell.Variable("JOURNAL_STREAM") is not null && shell.Variable("RUNTIME_DIRECTORY") is not null;

    public ILogger CreateLogger(string categoryName) => this;

    public bool IsEnabled(LogLevel logLevel) => logLevel >= LogLevel.Information;

    public IDisposable? BeginScope<TState>(TState state)
        where TState : notnull => null;

    public void Log<TState>(
        LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter)
    {
        var prefix = !_toJournal ? "" : logLevel switch { LogLevel.Information => "<6>", LogLevel.Warning => "<4>", _ => "<3>" };
        shell.Error.WriteLine(prefix + OutsideText.Printable(formatter(state, exception)) + (exception is null ? "" : $"\n{exception}"));
    }

    public void Dispose()
    {
    }
}
