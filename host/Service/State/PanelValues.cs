using CharConsole.Service.State;

namespace CharConsole;

/// <summary>
/// A running panel's values by name, for code that does not know their types, such as the control socket. Any thread may use it, but a
/// value's data must be read on the panel's own.
/// </summary>
public sealed class PanelValues
{
    private readonly PanelRuntime _runtime;

    internal PanelValues(PanelRuntime runtime) => _runtime = runtime;

    /// <summary>Raised on the panel's thread, before a frame, if any setting or source has changed, and after a reload.</summary>
    public event Action? Changed { add => _runtime.Changed += value; remove => _runtime.Changed -= value; }

    /// <summary>Its own values in the order in which they were added, and then the system's. It is empty until the panel starts.</summary>
    public IEnumerable<PanelValue> All => _runtime.Values.Values;

    /// <summary>Counts the changes of settings and sources, so that what is worked out from them can be kept until the next.</summary>
    public long Version => _runtime.Context.Version;

    /// <summary>The value of a name; null if there is none.</summary>
    public PanelValue? Find(string name) => _runtime.Values.GetValueOrDefault(name);

    /// <summary>
    /// A value or a part of one, such as <c>volume</c>, <c>cpu.percent</c>, <c>disk['/'].free</c> or <c>pools[0].name</c>.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// There is no such value, or it is known to have no such field. The message has a hint.
    /// </exception>
    public PanelValue Get(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        var (name, fields) = ValuePath.Parse(path);
        var value = Find(name) ?? throw new ArgumentException($"{name} is not a known value; {Spelling.Hint(name, _runtime.Values.Keys)}");
        return fields is [] ? value : Service.Values.ValueFields.Of(value, path, fields);
    }
}
