namespace CharConsole;

/// <summary>A <see cref="SettingItem{T}"/>'s value, while it is being edited.</summary>
public sealed class Draft<T>
{
    private T _value;

    internal Draft(T value, Moment moment)
    {
        _value = value;
        Moment = moment;
    }

    /// <summary>The value so far. It starts as the setting's own. Set it at each step, since a live item applies each.</summary>
    public T Value
    {
        get => _value;
        set
        {
            var isNew = !EqualityComparer<T>.Default.Equals(_value, value);
            _value = value;
            if (isNew)
            {
                Changed();
            }
        }
    }

    internal Moment Moment { get; }

    internal Action Changed { get; set; } = () => { };

    internal Action Accepted { get; set; } = () => { };

    /// <summary>Closes the editor, and sets the value.</summary>
    public void Accept() => Accepted();
}
