using CharConsole.Service.Values;

namespace CharConsole;

/// <summary>
/// Something that a panel has by name: a <see cref="Setting"/>, a <see cref="Source"/>, a <see cref="ComputedValue"/> or one of the
/// <see cref="SystemValues"/>. That name is what <c>charconsole get</c> and MQTT know it by.
/// </summary>
public abstract class PanelValue
{
    private protected PanelValue(string name)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        Name = name;
    }

    /// <summary>Its name, or for a field of a value, the whole path.</summary>
    public string Name { get; }

    /// <summary>What is known of it without reading it.</summary>
    public ValueShape Shape { get; init; } = ValueShape.Unknown;

    /// <summary>Whether it can change without <see cref="PanelValues.Changed"/> being raised, so that a watcher must poll it.</summary>
    public virtual bool NeedsPolling => false;

    /// <summary>Its value as <see cref="PlainData"/>; null while it has none. A secret is masked. Call it on the panel's thread.</summary>
    public abstract object? GetData();

    /// <summary>Its value as <c>charconsole get</c> prints it; null while it has none. Call it on the panel's thread.</summary>
    public string? GetText() => DataWriter.Format(GetData());
}
