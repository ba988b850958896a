using System.Net;
using Microsoft.Extensions.Logging;

namespace CharConsole.Lcdproc.Network;

internal static partial class Log
{
    [LoggerMessage(LogLevel.Information, "Listening for LCDproc clients at {Place}.")]
    public static partial void Listening(ILogger log, IPEndPoint place);

    [LoggerMessage(LogLevel.Warning, "LCDproc has no login, so any computer that can reach {Place} can take over this panel.")]
    public static partial void Exposed(ILogger log, IPEndPoint place);

    [LoggerMessage(LogLevel.Warning, "Cannot listen for LCDproc clients at {Place}: {Fault}. Trying again every second.")]
    public static partial void CannotListen(ILogger log, string place, string fault);

    [LoggerMessage(LogLevel.Warning, "Dropped an LCDproc client: {Cause}. More of that are not logged.")]
    public static partial void Dropped(ILogger log, string cause);

    [LoggerMessage(LogLevel.Error, "An LCDproc client's command failed, and the client was dropped.")]
    public static partial void Failed(ILogger log, Exception error);
}
