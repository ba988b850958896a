using CharConsole.Service.Values;
using Microsoft.Extensions.Logging;

namespace CharConsole.Service.Sources;

/// <summary>A source's value and health. The loop changes them, and any thread may read them.</summary>
internal sealed partial class SourceState(string name, ValueContext context)
{
    public const string NoAnswerYet = "no answer yet";

    private volatile object? _value;
    private volatile string? _error = NoAnswerYet;
    private TimeSpan? _expiresAt;

    public object? Value => _value;

    public string? Error => _error;

    /// <summary>Whether it is in a spell of failure, which has been logged.</summary>
    public bool IsFailing { get; private set; }

    public void Succeed(object? value)
    {
        if (IsFailing)
        {
            LogRecovered(context.Log, name);
        }

        IsFailing = false;
        Report(value, error: null);
    }

    /// <param name="cause">Why.</param>
    /// <param name="keep">How long its value stays.</param>
    public void Fail(string cause, TimeSpan keep)
    {
        var error = Printable(cause);
        _error = error;
        if (IsFailing)
        {
            return;
        }

        IsFailing = true;
        if (keep == Timeout.InfiniteTimeSpan)
        {
            LogFailed(context.Log, name, "has failed", error);
        }
        else if (keep == TimeSpan.Zero || _value is null)
        {
            SetValue(null);
            LogFailed(context.Log, name, "is nil", error);
        }
        else
        {
            _expiresAt = context.Moment.Elapsed + keep;
            LogFailed(context.Log, name, $"is failing, and its last stands for {Durations.Format(keep)}", error);
        }
    }

    public void Report(object? value, string? error)
    {
        _expiresAt = null;
        _error = error is null ? null : Printable(error);
        SetValue(value);
    }

    /// <summary>Changes the value, and leaves the health as it is.</summary>
    public void Revise(object? value) => SetValue(value);

    /// <summary>Drops a value that has been kept for long enough.</summary>
    public void Update()
    {
        if (_expiresAt is { } end && context.Moment.Reached(end))
        {
            _expiresAt = null;
            SetValue(null);
        }
    }

    [LoggerMessage(LogLevel.Warning, "The value {Name} {State}: {Cause}.")]
    private static partial void LogFailed(ILogger log, string name, string state, string cause);

    [LoggerMessage(LogLevel.Information, "The value {Name} is back.")]
    private static partial void LogRecovered(ILogger log, string name);

    private string Printable(string cause) => OutsideText.Printable(context.Secrets.Hide(cause)).TrimEnd('.');

    // Only a struct or a text is compared by value. An object may be equal by its own rules, and still show differently.
    private void SetValue(object? value)
    {
        var isSame = value is ValueType or string ? value.Equals(_value) : ReferenceEquals(value, _value);
        _value = value;
        if (!isSame)
        {
            context.NoteChange();
        }
    }
}
