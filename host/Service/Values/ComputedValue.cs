namespace CharConsole;

/// <summary>A value that a function gives whenever it is asked for. <c>AddValue</c> is the usual way to make one.</summary>
/// <param name="name">Its name.</param>
/// <param name="read">Gives <see cref="PlainData"/>. It runs on the panel's thread, so it must not block.</param>
/// <param name="needsPolling">False if it is made from nothing but the panel's settings and sources.</param>
public sealed class ComputedValue(string name, Func<object?> read, bool needsPolling = true) : PanelValue(name)
{
    /// <inheritdoc/>
    public override bool NeedsPolling => needsPolling;

    /// <inheritdoc/>
    public override object? GetData() => read();
}
