using CharConsole.Devices;
using Microsoft.Extensions.Logging;

namespace CharConsole.Service;

/// <summary>Keeps one input listening, on a thread of its own, for as long as it can.</summary>
internal sealed class InputThread : IDisposable
{
    private static readonly TimeSpan RetryInterval = TimeSpan.FromSeconds(1);

    private readonly CancellationTokenSource _stop = new();
    private readonly Input _input;
    private readonly Func<KeyReporter> _makeReporter;
    private readonly TimeProvider _time;
    private readonly ILogger _log;
    private readonly Thread _thread;

    public InputThread(Input input, Func<KeyReporter> makeReporter, TimeProvider time, ILogger log)
    {
        _input = input;
        _makeReporter = makeReporter;
        _time = time;
        _log = log;
        Name = $"{input}";
        _thread = new(Run) { Name = "CharConsole input", IsBackground = true };
        _thread.Start();
    }

    public string Name { get; }

    public string? Fault { get; private set; }

    // The callbacks are a user's code, which may block or throw.
    public void Cancel() => _ = _stop.CancelAsync();

    /// <summary>An input that takes no notice of its token is left behind.</summary>
    public void Dispose()
    {
        Cancel();
        _thread.Join(RetryInterval);
    }

    private void Run()
    {
        var stop = _stop.Token;
        var alarm = new Alarm();
        stop.Register(alarm.Ring);
        while (!stop.IsCancellationRequested)
        {
            try
            {
                // It is back only once it has lasted, or one that opens and then fails would be logged each second.
                using var lasted = Fault is null ? null : _time.CreateTimer(_ => Recover(), null, RetryInterval, Timeout.InfiniteTimeSpan);
                _input.Run(_makeReporter(), stop);
            }
            catch (Exception error)
            {
                if (!stop.IsCancellationRequested)
                {
                    Fail(error);
                }
            }

            alarm.Sleep(RetryInterval, _time);
        }
    }

    private void Fail(Exception error)
    {
        var fault = _input is EvdevInput && error.HResult == (int)Errno.Access
            ? Advice.NoPermission(Name, "input")
            : Advice.For(error, null);
        if (Fault is null)
        {
            Log.InputLost(_log, Name, fault);
        }

        Fault = fault;
    }

    private void Recover()
    {
        Fault = null;
        Log.InputBack(_log, Name);
    }
}
