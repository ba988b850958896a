using CharConsole.Widgets.Menus;

namespace CharConsole;

/// <summary>
/// Text, typed or entered a character at a time from a wheel that also has "accept" and "delete". An entry that the menu's timeout
/// cuts short, or that fails to be set or applied, is still there when the item is next chosen.
/// </summary>
public sealed class TextItem : SettingItem<string>
{
    // Long enough to look a password up, and too short to leave it for the next person.
    private static readonly TimeSpan SecretLifetime = TimeSpan.FromMinutes(5);

    /// <summary>For a value that the program keeps.</summary>
    /// <param name="label">The text at its left.</param>
    /// <param name="get">Reads the value.</param>
    /// <param name="set">Takes a new value.</param>
    public TextItem(string label, Func<string> get, Action<string> set)
        : base(label, get, set)
    {
    }

    /// <summary>For a setting of the panel. The item is secret if the setting is.</summary>
    /// <param name="label">The text at its left.</param>
    /// <param name="setting">What it edits.</param>
    public TextItem(string label, ISetting<string> setting)
        : base(label, setting) => IsSecret = setting.Traits.IsSecret;

    /// <summary>The wheel's characters; all of printable ASCII unless set.</summary>
    public string Characters { get; set; } =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 .-_@!\"#$%&'()*+,/:;<=>?[\\]^`{|}~";

    /// <summary>In characters; 32 unless set.</summary>
    public int MaxLength { get; set; } = 32;

    /// <summary>
    /// Whether it is a password, which is entered afresh and shows only the character that is being chosen. Its line shows no value.
    /// An unfinished one is kept for five minutes, and one that fails is not kept if it has <see cref="MaxLength"/> characters.
    /// </summary>
    public bool IsSecret { get; set; }

    internal override bool OnlyOpens => true;

    internal override bool KeepsDraft => true;

    internal override bool HidesValue => IsSecret;

    internal override TimeSpan DraftLifetime => IsSecret ? SecretLifetime : base.DraftLifetime;

    // A wrong PIN that fills the editor would leave no room for the right one.
    internal override bool KeepsRefused(string value) => !IsSecret || value.EnumerateRunes().Count() < MaxLength;

    // Nobody can correct a password that they cannot read.
    internal override string Start(string value) => IsSecret ? "" : value;

    /// <inheritdoc/>
    protected override string Format(string value) => IsSecret ? "" : value ?? "";

    /// <inheritdoc/>
    protected override Widget Edit(Draft<string> draft) => new TextEditor(draft, this);
}
