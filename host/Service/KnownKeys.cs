using CharConsole.Widgets.Screens;

namespace CharConsole;

/// <summary>
/// The keys that mean something to one description of a panel, for checking a name that comes from outside. It never changes, so any
/// thread may use it.
/// </summary>
public sealed class KnownKeys
{
    private static readonly KeyPress[] Own =
        [.. Enum.GetValues<Key>().Select(key => new KeyPress(key)), KeyPress.Single, KeyPress.Backspace];

    private static readonly string[] OwnLongPresses = ["hold_enter", "hold_single"];

    private readonly string[] _names;
    private readonly bool _hasBindings;
    private readonly bool _refusesUnknown;

    internal KnownKeys(PanelOptions options)
    {
        var bound = options.BoundKeys.ToList();
        var listed = options.ExtraKeys.Concat(bound).ToList();

        // A keyboard can type any character, and listing them all would bury the keys that matter.
        var wired = options.AllInputs.SelectMany(input => input.Keys).Where(key => key.Character is null);
        _names = [.. Own.Concat(listed).Concat(wired).Select(key => key.Name).Distinct().Where(name => name != Bindings.Knob.Name)];
        _hasBindings = bound.Count > 0 || options.ExtraKeys.Any(key => !options.HasKey(key));
        _refusesUnknown = options.RefusesUnknownKeys;
        Presses = [.. _names.Union(listed.Where(key => key.IsLong).Select(key => $"{key}")).Union(OwnLongPresses)];
    }

    /// <summary>
    /// The names of the panel's own keys, of those that are bound or wired, and of the long presses that mean something, such as
    /// "up", "play" and "hold_enter". A character is listed only if it is bound, or is in <see cref="PanelOptions.ExtraKeys"/>.
    /// </summary>
    public IReadOnlyList<string> Presses { get; }

    /// <summary>Why pressing the key of this name could do nothing, with a hint; null if it could do something.</summary>
    /// <remarks>Unless <see cref="PanelOptions.RefusesUnknownKeys"/> is set, only an empty name is refused.</remarks>
    public string? FindFault(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        if (name == "")
        {
            return "a key's name cannot be empty";
        }

        var key = new KeyPress(name);
        if (!_refusesUnknown || key.Character is not null || _names.Contains(key.Name))
        {
            return null;
        }

        var hint = Spelling.Hint(key.Name, _names);
        var advice = hint.EndsWith('?') ? hint : $"{hint}, or bind it in [keys]";
        return _hasBindings ? $"{key} is not a key that anything is bound to; {advice}" : $"{key} is not a key; {advice}";
    }
}
