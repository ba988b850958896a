using System.Diagnostics.CodeAnalysis;
using Microsoft.Extensions.Logging;

namespace CharConsole.Mqtt.Connection;

/// <summary>Stays connected to a broker. While it cannot, each cause is logged once.</summary>
/// <param name="broker">The broker.</param>
/// <param name="time">The clock for retries and timeouts.</param>
/// <param name="log">Gets each connection and each failure.</param>
[SuppressMessage("Design", "CA1001", Justification = "Its token's source has no timer.")]
internal sealed class BrokerClient(Broker broker, TimeProvider time, ILogger log)
{
    public const string NotConnected = "the broker is not connected";

    // Debian's mosquitto gives no reason when it disconnects one of two clients with one id. Several short connections in a row
    // suggest that, since the other client is back within its longest retry delay.
    private const int MaxShortConnections = 3;
    private static readonly TimeSpan FirstRetryDelay = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan MaxRetryDelay = TimeSpan.FromSeconds(20);
    private static readonly TimeSpan ShortConnection = TimeSpan.FromSeconds(30);

    private readonly CancellationTokenSource _stopping = new();
    private readonly HashSet<string> _logged = [];
    private volatile Session? _session;
    private volatile string? _fault = "connecting";
    private int _shortConnections;

    public Broker Broker => broker;

    /// <summary>Null while it is not connected.</summary>
    public Session? Session => _session;

    /// <summary>Why it is not connected; null while it is.</summary>
    public string? Fault => _fault;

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
            _shortConnections = cause == Session.Lost && lasted < ShortConnection ? _shortConnections + 1 : 0;
            Fail(_shortConnections < MaxShortConnections ? cause : "it keeps ending the connection; another panel may have the same topic");
            return lasted;
        }
        catch (Exception error)
        {
            _shortConnections = 0;
            Fail(error.Message);
            return TimeSpan.Zero;
        }
    }

    private async Task<string> Use(Session session, Func<Session, Subscriptions, Task> serve)
    {
        var subscriptions = new Subscriptions(session);
        var reading = session.Run(subscriptions.Dispatch);
        _session = session;
        _fault = null;
        _logged.Clear();
        MqttLog.Connected(log, broker);
        try
        {
            await serve(session, subscriptions);
        }
        catch (Exception) when (session.Ended.IsCancellationRequested)
        {
            // The session's read loop returns the cause.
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
        _fault = OutsideText.Printable(cause).TrimEnd('.');
        if (!_stopping.IsCancellationRequested && _logged.Add(cause))
        {
            MqttLog.NotConnected(log, broker, _fault);
        }
    }
}
