using System.Diagnostics.CodeAnalysis;
using Microsoft.Extensions.Logging;

namespace CharConsole.Config;

/// <summary>Stays connected to a broker. While it cannot, each cause is logged once.</summary>
/// <param name="broker">Where.</param>
/// <param name="time">For its waits.</param>
/// <param name="log">For its comings and goings.</param>
[SuppressMessage("Design", "CA1001", Justification = "Its token's source has no timer.")]
internal sealed class Link(Broker broker, TimeProvider time, ILogger log)
{
    public const string Absent = "the broker is not connected";

    // Debian's mosquitto gives no reason as it throws off one of two clients with one id. The other is back within its longest wait.
    private const int SuspiciousLosses = 3;
    private static readonly TimeSpan FirstRetryDelay = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan MaxRetryDelay = TimeSpan.FromSeconds(20);
    private static readonly TimeSpan Brief = TimeSpan.FromSeconds(30);

    private readonly CancellationTokenSource _stopping = new();
    private readonly HashSet<string> _logged = [];
    private volatile Session? _session;
    private int _briefLosses;

    public Broker Broker => broker;

    /// <summary>Null while it is not connected.</summary>
    public Session? Session => _session;

    /// <summary>Why it is not connected; null while it is.</summary>
    public string? Fault { get; private set; } = "connecting";

    /// <summary>Ends after <see cref="Stop"/>.</summary>
    /// <param name="serve">Uses each session until that ends.</param>
    public async Task Run(Func<Session, Subscriptions, Task> serve)
    {
        var backoff = new Backoff(FirstRetryDelay, MaxRetryDelay) { Jitter = Random.Shared };
        var stop = _stopping.Token;
        while (!stop.IsCancellationRequested)
        {
            var lasted = await Connect(serve, stop);
            await Task.Delay(backoff.Next(lasted), time, stop).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    /// <summary>Makes no more attempts. Any session goes on until it is ended.</summary>
    public void Stop() => _ = _stopping.CancelAsync();

    // Returns how long it was connected.
    private async Task<TimeSpan> Connect(Func<Session, Subscriptions, Task> serve, CancellationToken stop)
    {
        try
        {
            using var session = await Session.Open(broker, time, stop);
            var began = time.GetTimestamp();
            var cause = await Use(session, serve);
            var lasted = time.GetElapsedTime(began);
            _briefLosses = cause == Session.Lost && lasted < Brief ? _briefLosses + 1 : 0;
            Fail(_briefLosses < SuspiciousLosses ? cause : "it keeps ending the connection; another panel may have the same topic");
            return lasted;
        }
        catch (Exception error)
        {
            _briefLosses = 0;
            Fail(error.Message);
            return TimeSpan.Zero;
        }
    }

    private async Task<string> Use(Session session, Func<Session, Subscriptions, Task> serve)
    {
        var subscriptions = new Subscriptions(session);
        var reading = session.Run(subscriptions.Take);
        _session = session;
        Fault = null;
        _logged.Clear();
        MqttLog.Connected(log, broker);
        try
        {
            await serve(session, subscriptions);
        }
        catch (Exception) when (session.Ended.IsCancellationRequested)
        {
            // The reading has the cause.
        }
        finally
        {
            _session = null;
            session.Dispose();
            await reading;
            subscriptions.End();
        }

        return await reading;
    }

    private void Fail(string cause)
    {
        Fault = OutsideText.Printable(cause).TrimEnd('.');
        if (!_stopping.IsCancellationRequested && _logged.Add(cause))
        {
            MqttLog.NotConnected(log, broker, Fault);
        }
    }
}
