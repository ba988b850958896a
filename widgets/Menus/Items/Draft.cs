namespace CharConsole;

/// <summary>A <see cref="SettingItem{T}"/>'s value, while it is being edited.</summary>
public sealed class Draft<T>
{
    private readonly Action<T> _accept;

    internal Draft(T value, Action<T> accept)
    {
        Value = value;
        _accept = accept;
    }

    /// <summary>The value so far. It starts as the setting's own.</summary>
    public T Value { get; set; }

    /// <summary>Closes the editor, and sets the value.</summary>
    public void Accept() => _accept(Value);
}
