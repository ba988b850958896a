using CharConsole.Widgets;

namespace CharConsole;

/// <summary>Text, entered a character at a time from a wheel that also has "accept" and "delete".</summary>
/// <param name="label">The text at its left.</param>
/// <param name="get">Reads the value.</param>
/// <param name="set">Takes a new value.</param>
public sealed class TextItem(string label, Func<string> get, Action<string> set) : SettingItem<string>(label, get, set)
{
    // Of one length, so that it tells nothing of the secret's.
    private const string Mask = "****";

    /// <summary>The wheel's characters; all of printable ASCII unless set.</summary>
    public string Characters { get; set; } =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 .-_@!\"#$%&'()*+,/:;<=>?[\\]^`{|}~";

    /// <summary>In characters; 32 unless set.</summary>
    public int MaxLength { get; set; } = 32;

    /// <summary>Whether it is a password, of which only the character that is being chosen is ever shown.</summary>
    public bool IsSecret { get; set; }

    /// <inheritdoc/>
    protected override string Format(string value) => IsSecret && !string.IsNullOrEmpty(value) ? Mask : value ?? "";

    /// <inheritdoc/>
    protected override Widget Edit(Draft<string> draft) => new TextEditor(draft, this);
}
