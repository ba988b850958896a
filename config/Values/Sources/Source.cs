using Fluid.Values;
using Microsoft.Extensions.Logging;

namespace CharConsole.Config;

/// <summary>
/// A value from outside. It is nil until it answers, and once it has failed for longer than its value is kept. Each spell of
/// failure is logged once.
/// </summary>
internal abstract partial class Source : IValue
{
    private Func<Task> _stop = () => Task.CompletedTask;
    private volatile FluidValue _value = NilValue.Instance;
    private readonly Lock _gate = new();
    private ITimer? _expiry;
    private string? _output;
    private bool _failing;

    public required string Name { get; init; }

    /// <summary>As the file has it. A reload leaves it running if this is the same.</summary>
    public string Definition { get; set; } = "";

    /// <summary>How its output is read; null to go by its looks.</summary>
    public Func<string, FluidValue>? Parser { get; set; }

    public InferredType InferredType { get; set; } = InferredType.Unknown;

    /// <summary>How long its last good value stands while it fails.</summary>
    public TimeSpan Keep { get; set; }

    /// <summary>The templates in its command or request.</summary>
    public Arguments Arguments { get; set; } = new();

    /// <summary>The store of the file that is running, which a reload may have changed.</summary>
    public ValueStore? Store { get; set; }

    /// <summary>Whether a template takes a field of it, so that plain text is a change of shape.</summary>
    public bool NeedsFields { get; set; }

    /// <summary>Why it is nil; null while it is well.</summary>
    public string? Fault { get; protected set; } = "no answer yet";

    /// <summary>How the log speaks of it.</summary>
    protected virtual (string Subject, string Failed) Wording => ($"The value {Name}", "is nil");

    protected bool IsFailing => _failing;

    public virtual FluidValue Read(Clock clock) => _value;

    /// <summary>Says, on any thread, that a value which its arguments name has changed.</summary>
    /// <param name="byUser">Whether that is a setting.</param>
    public virtual void OnInputChanged(bool byUser)
    {
    }

    public void Start(SourceContext context)
    {
        var stop = new CancellationTokenSource();
        var running = Task.Run(() => Follow(context, stop.Token));
        _stop = async () =>
        {
            await stop.CancelAsync();
            await running.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            _expiry?.Dispose();
        };
    }

    public Task Stop() => _stop();

    public abstract Task ReadOnce(SourceContext context);

    protected abstract Task Follow(SourceContext context, CancellationToken stop);

    /// <summary>Runs one reading, and turns any way that it can go wrong into nil.</summary>
    /// <param name="context">The host.</param>
    /// <param name="timeout">How long it may take.</param>
    /// <param name="read">Is given a source that is cancelled at the timeout, which it may put off.</param>
    /// <param name="stop">Ends it with an exception.</param>
    protected async Task Attempt(
        SourceContext context, TimeSpan timeout, Func<CancellationTokenSource, Task> read, CancellationToken stop)
    {
        using var limit = new CancellationTokenSource(timeout, context.Time);
        using var link = stop.Register(limit.Cancel);
        try
        {
            await read(limit);
        }
        catch (Exception error) when (!stop.IsCancellationRequested)
        {
            Fail(context, limit.IsCancellationRequested ? $"timed out after {Durations.Format(timeout)}" : error.Message);
        }
    }

    protected void Take(SourceContext context, string output)
    {
        if (output == _output)
        {
            return;
        }

        FluidValue value;
        try
        {
            value = Parse(output, NeedsFields);
        }
        catch (PanelException error)
        {
            Fail(context, error.Message);
            return;
        }

        if (_failing)
        {
            LogRecovered(context.Log, Wording.Subject);
        }

        lock (_gate)
        {
            _expiry?.Dispose();
            _expiry = null;
            _failing = false;
            Fault = null;
            _output = output;
            _value = value;
        }

        Announce(context);
    }

    /// <summary>For a source that keeps its own account of its faults, and of what stands.</summary>
    protected void Put(SourceContext context, FluidValue value)
    {
        _value = value;
        Announce(context);
    }

    /// <exception cref="PanelException">The output is not of the type or the shape that it must be.</exception>
    protected FluidValue Parse(string output, bool needsFields)
    {
        var value = Parser?.Invoke(output) ?? Data.Parse(output);
        return !needsFields || Parser is not null || value is Fields or ArrayValue
            ? value
            : throw new PanelException("its output is not JSON, and a template takes a field of it");
    }

    [LoggerMessage(LogLevel.Warning, "{Subject} {State}: {Cause}.")]
    private static partial void LogFailed(ILogger log, string subject, string state, string cause);

    [LoggerMessage(LogLevel.Information, "{Subject} is back.")]
    private static partial void LogRecovered(ILogger log, string subject);

    private void Fail(SourceContext context, string cause)
    {
        _output = null;
        Fault = OutsideText.Printable(CommandFailure.Shorten(Store?.Secrets.Hide(cause) ?? cause)).TrimEnd('.');
        if (_failing)
        {
            return;
        }

        _failing = true;
        if (Keep == TimeSpan.Zero || _value.IsNil())
        {
            _value = NilValue.Instance;
            LogFailed(context.Log, Wording.Subject, Wording.Failed, Fault);
            Announce(context);
            return;
        }

        _expiry = context.Time.CreateTimer(_ => Expire(context), null, Keep, Timeout.InfiniteTimeSpan);
        LogFailed(context.Log, Wording.Subject, $"is failing, and its last stands for {Durations.Format(Keep)}", Fault);
    }

    private void Expire(SourceContext context)
    {
        lock (_gate)
        {
            _value = _failing ? NilValue.Instance : _value;
        }

        Announce(context);
    }

    private void Announce(SourceContext context)
    {
        Store?.NoteChange(this);
        context.Changed();
    }
}
