using Microsoft.Extensions.Logging;

namespace CharConsole.Service;

internal static partial class Log
{
    public const string Category = "CharConsole";

    [LoggerMessage(LogLevel.Error, "A widget or condition failed: {Cause}")]
    public static partial void WidgetFailed(ILogger log, Exception? error, string cause);

    [LoggerMessage(LogLevel.Warning, "{Label} failed: {Cause}")]
    public static partial void ActionFailed(ILogger log, Exception? error, string label, string cause);

    [LoggerMessage(LogLevel.Information, "Driving the {Model} at {Bus}.")]
    public static partial void Driving(ILogger log, DisplayModel model, Bus bus);

    [LoggerMessage(LogLevel.Information, "Not using hardware: {Reason}.")]
    public static partial void NoHardware(ILogger log, string reason);

    [LoggerMessage(LogLevel.Information, "There is no {Missing}, so each new frame is printed as text.")]
    public static partial void PrintingFrames(ILogger log, string missing);
}
