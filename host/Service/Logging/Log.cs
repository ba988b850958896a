using CharConsole.Widgets.Drawing;
using Microsoft.Extensions.Logging;

namespace CharConsole.Service.Logging;

internal static partial class Log
{
    public const string Category = "CharConsole";

    [LoggerMessage(LogLevel.Error, "A widget or condition failed: {Cause}")]
    public static partial void WidgetFailed(ILogger log, Exception? error, string cause);

    [LoggerMessage(LogLevel.Error, "{Cause}")]
    public static partial void RequestFailed(ILogger log, Exception? error, string cause);

    [LoggerMessage(LogLevel.Error, "The panel has been stuck for {Seconds} s in {Place}. What runs on its thread must not block.")]
    public static partial void Stuck(ILogger log, int seconds, LoopPosition place);

    [LoggerMessage(LogLevel.Warning, "The panel is going again, after {Seconds} s.")]
    public static partial void Unstuck(ILogger log, int seconds);

    [LoggerMessage(LogLevel.Error, "The panel is stuck in {Place}, and stops without waiting for it.")]
    public static partial void StoppedStuck(ILogger log, LoopPosition place);

    [LoggerMessage(LogLevel.Warning, "{Label} was still running when the host's time for stopping ran out.")]
    public static partial void CutOff(ILogger log, string label);

    [LoggerMessage(LogLevel.Warning, "{Label} failed: {Cause}")]
    public static partial void ActionFailed(ILogger log, Exception? error, string label, string cause);

    [LoggerMessage(LogLevel.Warning, "The log was not being read, and lost {Count} of its lines here.")]
    public static partial void Dropped(ILogger log, long count);

    [LoggerMessage(LogLevel.Warning, "The disk does not answer, so the panel stops without saving the display's wear.")]
    public static partial void WearUnsaved(ILogger log);

    [LoggerMessage(LogLevel.Warning, "The disk does not answer, so the panel stops without saving its settings.")]
    public static partial void SettingsUnsaved(ILogger log);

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
}
