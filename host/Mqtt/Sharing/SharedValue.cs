namespace CharConsole.Mqtt.Sharing;

/// <summary>A value, or a field of one, that the broker may see. It is read on the panel's thread.</summary>
internal sealed class SharedValue
{
    private readonly PanelValue _value;

    /// <exception cref="ArgumentException">The panel has no such value, or it is a secret.</exception>
    public SharedValue(PanelValues values, string path)
    {
        _value = values.Find(path.Split('.')[0]) switch
        {
            Setting { IsSecret: true } => throw new ArgumentException("a secret is never sent to the broker"),
            Setting setting when setting.Name != path => throw new ArgumentException($"{setting.Name} has no fields"),
            _ => values.Get(path),
        };
        Name = path;
    }

    public string Name { get; }

    public ValueShape Shape => _value.Shape;

    public bool NeedsPolling => _value.NeedsPolling;

    /// <summary>Null unless the value can be set.</summary>
    public Setting? Setting => _value as Setting;

    /// <summary>Null unless the value is a setting with options.</summary>
    public IReadOnlyList<object>? Options => ReadOr(() => Setting?.GetOptions(), fallback: []);

    /// <summary>Empty for no value, and for a setting that is not yet known. An option is spelt as it is listed.</summary>
    public string Payload => Setting is { IsKnown: false } ? "" : ReadOr(Format, fallback: "");

    // A function that fails is reported where the panel shows it, and must not end the connection.
    private static T ReadOr<T>(Func<T> read, T fallback)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            return fallback;
        }
    }

    private string Format()
    {
        var data = _value.GetData();
        return PlainData.Format(Options?.FirstOrDefault(option => option.Equals(data)) ?? data) ?? "";
    }
}
