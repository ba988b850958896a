using System.Runtime.CompilerServices;
using Microsoft.Extensions.Logging;

namespace CharConsole.Service.Logging;

/// <summary>Where the exceptions of a user's code go. Any thread may use it.</summary>
internal sealed class FaultLog(ILogger log, SecretFilter secrets)
{
    private readonly ConditionalWeakTable<object, object> _reported = [];

    /// <summary>Raised for each, even those that are not logged again.</summary>
    public event Action<Exception>? Faulted;

    /// <summary>For a widget or a function, which fails again in every frame.</summary>
    public void ReportOnce(object source, Exception error)
    {
        Faulted?.Invoke(error);
        if (_reported.TryAdd(source, source))
        {
            var safe = secrets.Hide(error);
            Log.WidgetFailed(log, Trace(safe), safe.Message);
        }
    }

    /// <summary>For a request, or for code that a widget left running.</summary>
    public void Report(Exception error)
    {
        Faulted?.Invoke(error);
        var safe = secrets.Hide(error);
        Log.RequestFailed(log, Trace(safe), safe.Message);
    }

    public void ReportAction(string label, Exception error)
    {
        Faulted?.Invoke(error);
        Log.ActionFailed(log, Trace(error), label, error.Message);
    }

    private static Exception? Trace(Exception error) => error is PanelException or TimeoutException ? null : error;
}
