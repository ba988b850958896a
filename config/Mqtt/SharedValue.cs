using Fluid.Values;

namespace CharConsole.Config;

/// <summary>A value, or a field of one, that the broker may see. It is read on the loop.</summary>
/// <param name="Name">As `share` has it.</param>
/// <param name="Path">Reads it.</param>
/// <param name="IsSampled">Whether it may change without a word, as a built-in does.</param>
internal sealed record SharedValue(string Name, Func<ValuePath> Path, bool IsSampled)
{
    /// <summary>Null unless it can be set.</summary>
    public Setting? Setting => Path().Value as Setting;

    /// <summary>Null unless it is a setting with options.</summary>
    public List<FluidValue>? Options => Setting?.Bounds.Options is { } options ? Attempt(options, []) : null;

    /// <summary>Empty for nil, and for a setting that is not yet known. An option is spelt as it is listed.</summary>
    public string Payload
    {
        get
        {
            var value = Attempt(() => Setting is { IsUnknown: true } ? NilValue.Instance : Path().Read(), NilValue.Instance);
            return Data.Print(Options?.Find(option => Comparison.AreEqual(option, value)) ?? value);
        }
    }

    // A template that fails is reported where it is shown.
    private static T Attempt<T>(Func<T> read, T otherwise)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            return otherwise;
        }
    }
}
