namespace CharConsole.Widgets.Screens;

/// <summary>The items that keys are bound to. A key is known by its name and its length alone.</summary>
internal sealed class Bindings() : Dictionary<KeyPress, MenuItem>(ByName)
{
    public static readonly KeyPress Knob = new("knob");

    private static readonly EqualityComparer<KeyPress> ByName = EqualityComparer<KeyPress>.Create(
        (one, other) => one.Name == other.Name && one.IsLong == other.IsLong, key => key.Name.GetHashCode(StringComparison.Ordinal));

    /// <summary>Null if the key has no item, or that item's condition is false.</summary>
    public MenuItem? Find(KeyPress press, Moment moment) => Listed(press, moment) ?? (press.IsDetent ? Listed(Knob, moment) : null);

    private MenuItem? Listed(KeyPress key, Moment moment) =>
        this.GetValueOrDefault(key) is { } item && moment.Holds(item.When) ? item : null;
}
