using Fluid.Values;
using Microsoft.Extensions.Logging;

namespace CharConsole.Config;

/// <summary>A value from outside. It is nil until it answers and while it fails, and each spell of failure is logged once.</summary>
internal abstract partial class Source : IValue
{
    private Func<Task> _stop = () => Task.CompletedTask;
    private volatile FluidValue _value = NilValue.Instance;
    private string? _output;
    private bool _failing;

    public required string Name { get; init; }

    /// <summary>As the file has it. A reload leaves it running if this is the same.</summary>
    public required string Definition { get; init; }

    /// <summary>How its output is read; null to go by its looks.</summary>
    public Func<string, FluidValue>? Parser { get; init; }

    /// <summary>Whether a template takes a field of it, so that plain text is a change of shape.</summary>
    public bool NeedsFields { get; set; }

    /// <summary>Why it is nil; null while it is well.</summary>
    public string? Fault { get; private set; } = "no answer yet";

    /// <summary>How the log speaks of it.</summary>
    protected virtual (string Subject, string Failed) Wording => ($"The value {Name}", "is nil");

    public FluidValue Read(Clock clock) => _value;

    public void Start(Surroundings surroundings)
    {
        var stop = new CancellationTokenSource();
        var running = Task.Run(() => Follow(surroundings, stop.Token));
        _stop = async () =>
        {
            await stop.CancelAsync();
            await running.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        };
    }

    public Task Stop() => _stop();

    public abstract Task ReadOnce(Surroundings surroundings);

    protected abstract Task Follow(Surroundings surroundings, CancellationToken stop);

    /// <summary>Runs one reading, and turns any way that it can go wrong into nil.</summary>
    /// <param name="surroundings">The host.</param>
    /// <param name="timeout">How long it may take.</param>
    /// <param name="read">Is given a source that is cancelled at the timeout, which it may put off.</param>
    /// <param name="stop">Ends it with an exception.</param>
    protected async Task Attempt(
        Surroundings surroundings, TimeSpan timeout, Func<CancellationTokenSource, Task> read, CancellationToken stop)
    {
        using var limit = new CancellationTokenSource(timeout, surroundings.Time);
        using var link = stop.Register(limit.Cancel);
        try
        {
            await read(limit);
        }
        catch (Exception error) when (!stop.IsCancellationRequested)
        {
            Fail(surroundings, limit.IsCancellationRequested ? $"timed out after {Durations.Format(timeout)}" : error.Message);
        }
    }

    protected void Take(Surroundings surroundings, string output)
    {
        if (output == _output)
        {
            return;
        }

        FluidValue value;
        try
        {
            value = Parse(output);
        }
        catch (PanelException error)
        {
            Fail(surroundings, error.Message);
            return;
        }

        if (_failing)
        {
            LogRecovered(surroundings.Log, Wording.Subject);
        }

        _value = value;
        _output = output;
        _failing = false;
        Fault = null;
        surroundings.Changed();
    }

    [LoggerMessage(LogLevel.Warning, "{Subject} {State}: {Cause}.")]
    private static partial void LogFailed(ILogger log, string subject, string state, string cause);

    [LoggerMessage(LogLevel.Information, "{Subject} is back.")]
    private static partial void LogRecovered(ILogger log, string subject);

    private FluidValue Parse(string output)
    {
        var value = Parser?.Invoke(output) ?? Data.Parse(output);
        return !NeedsFields || Parser is not null || value is Fields or ArrayValue
            ? value
            : throw new PanelException("its output is not JSON, and a template takes a field of it");
    }

    private void Fail(Surroundings surroundings, string cause)
    {
        _value = NilValue.Instance;
        _output = null;
        Fault = Faults.Printable(cause).TrimEnd('.');
        if (!_failing)
        {
            _failing = true;
            LogFailed(surroundings.Log, Wording.Subject, Wording.Failed, Fault);
            surroundings.Changed();
        }
    }
}
