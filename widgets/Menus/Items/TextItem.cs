using CharConsole.Widgets;

namespace CharConsole;

/// <summary>
/// Text, typed or entered a character at a time from a wheel that also has "accept" and "delete". An entry that the menu's timeout
/// cuts short, or that fails to be set or applied, is still there when the item is next chosen.
/// </summary>
/// <param name="label">The text at its left.</param>
/// <param name="get">Reads the value.</param>
/// <param name="set">Takes a new value.</param>
public sealed class TextItem(string label, Func<string> get, Action<string> set) : SettingItem<string>(label, get, set)
{
    /// <summary>The wheel's characters; all of printable ASCII unless set.</summary>
    public string Characters { get; set; } =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 .-_@!\"#$%&'()*+,/:;<=>?[\\]^`{|}~";

    /// <summary>In characters; 32 unless set.</summary>
    public int MaxLength { get; set; } = 32;

    /// <summary>
    /// Whether it is a password, which is entered afresh and shows only the character that is being chosen. Its line shows no value.
    /// </summary>
    public bool IsSecret { get; set; }

    internal override bool OnlyOpens => true;

    internal override bool KeepsDraft => true;

    // Nobody can correct a password that they cannot read.
    internal override string Start(string value) => IsSecret ? "" : value;

    /// <inheritdoc/>
    protected override string Format(string value) => IsSecret ? "" : value ?? "";

    /// <inheritdoc/>
    protected override Widget Edit(Draft<string> draft) => new TextEditor(draft, this);
}
