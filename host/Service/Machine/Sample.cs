using CharConsole.Service.Values;

namespace CharConsole.Service.Machine;

/// <summary>
/// A value that is read at most once an interval, and only while something asks for it. It is null if reading fails. Asking on the loop
/// also asks for a frame when the next reading is due. Any thread may ask.
/// </summary>
internal sealed class Sample<T>(ValueContext context, TimeSpan interval, Func<T?> read)
{
    private readonly Lock _gate = new();
    private TimeSpan? _dueAt;
    private T? _value;

    public T? Value
    {
        get
        {
            lock (_gate)
            {
                var isSingleReading = context.Mode == ReadMode.Once;
                if (_dueAt is null || (!isSingleReading && context.Elapsed >= _dueAt))
                {
                    _value = Sampling.Attempt(read);
                    _dueAt = Sampling.Next(context, interval);
                }

                context.WakeAt(isSingleReading ? Sampling.Next(context, interval) : _dueAt.Value);
                return _value;
            }
        }
    }
}

internal static class Sampling
{
    /// <summary>When to sample next. Those with one interval fall in one frame, on the clock's second.</summary>
    public static TimeSpan Next(ValueContext context, TimeSpan interval) =>
        context.Elapsed + ClockAlignment.UntilSample(context.Now, interval);

    public static T? Attempt<T>(Func<T?> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            return default;
        }
    }
}
