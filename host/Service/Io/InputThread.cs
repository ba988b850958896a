using CharConsole.Devices;
using Microsoft.Extensions.Logging;

namespace CharConsole.Service;

/// <summary>Keeps one input open, on a thread of its own, for as long as it can be.</summary>
internal sealed class InputThread : IDisposable
{
    private static readonly TimeSpan RetryInterval = TimeSpan.FromSeconds(1);

    private readonly CancellationTokenSource _stop = new();
    private readonly Thread _thread;

    public InputThread(Input input, Func<IKeySource> open, Action<KeyPress> press, TimeProvider time, ILogger log)
    {
        var (alarm, stop) = (new Alarm(), _stop.Token);
        stop.Register(alarm.Ring);
        Name = $"{input}";
        _thread = new(Run) { Name = "CharConsole input", IsBackground = true };
        _thread.Start();

        // It is back only once it has lasted, or one that opens and then fails would be logged each second.
        void Run()
        {
            for (; !stop.IsCancellationRequested; alarm.Sleep(RetryInterval, time))
            {
                try
                {
                    using var source = open();
                    using var lasted = Fault is null
                        ? null
                        : time.CreateTimer(_ => Recover(), null, RetryInterval, Timeout.InfiniteTimeSpan);
                    source.Listen(press, stop);
                }
                catch (Exception error)
                {
                    var fault = input is EvdevInput && error.HResult == (int)Errno.Access
                        ? Advice.NoPermission(Name, "input")
                        : Advice.For(error, null);
                    if (Fault is null)
                    {
                        Log.InputLost(log, Name, fault);
                    }

                    Fault = fault;
                }
            }
        }

        void Recover()
        {
            Fault = null;
            Log.InputBack(log, Name);
        }
    }

    public string Name { get; }

    public string? Fault { get; private set; }

    public void Cancel() => _stop.Cancel();

    public void Dispose()
    {
        Cancel();
        _thread.Join(RetryInterval);
        _stop.Dispose();
    }
}
