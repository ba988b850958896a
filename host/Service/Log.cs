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

    [LoggerMessage(LogLevel.Warning, "Cannot read {Input}: {Fault}. Trying again every second.")]
    public static partial void InputLost(ILogger log, string input, string fault);

    [LoggerMessage(LogLevel.Information, "Reading {Input} again.")]
    public static partial void InputBack(ILogger log, string input);

    [LoggerMessage(LogLevel.Warning, "{Path} is damaged ({Cause}). It is now {Aside}, and a new one is begun.")]
    public static partial void SetAside(ILogger log, string path, string cause, string aside);

    [LoggerMessage(LogLevel.Warning, "{Path} cannot be used: {Cause}. It is left as it is, and nothing is saved.")]
    public static partial void LeftAlone(ILogger log, string path, string cause);

    [LoggerMessage(LogLevel.Warning, "Cannot save {Path}: {Cause}. Changes last only until the panel stops.")]
    public static partial void CannotSave(ILogger log, string path, string cause);
}
