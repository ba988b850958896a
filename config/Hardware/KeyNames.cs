using System.Text.RegularExpressions;
using CharConsole.Config.Schema;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Hardware;

/// <summary>The names that a file's keys have.</summary>
internal sealed partial class KeyNames
{
    public const string Knob = "knob";
    public const string Single = "single";

    private readonly List<KeyPress> _bound = [];

    /// <summary>Those that mean something with no binding.</summary>
    public static string[] BuiltIn { get; } = [.. EnumNames.All<Key>(), Single, "backspace"];

    /// <summary>Those that an input gives, and where the file says so.</summary>
    public List<(KeyPress Key, Position At)> Wired { get; } = [];

    /// <summary>Whether a key of any name may be wanted, as by a client of LCDproc.</summary>
    public bool AcceptsAnyName { get; set; }

    /// <summary>Whether a key that is wired has a use without a binding, as an event for the broker.</summary>
    public bool PublishesWiredKeys { get; set; }

    /// <summary>Those that have a use in this file, beyond its own.</summary>
    public IEnumerable<KeyPress> Used => PublishesWiredKeys ? _bound.Concat(Wired.Select(wired => wired.Key)) : _bound;

    /// <summary>Null, after saying why, if it cannot be a key's name.</summary>
    public static KeyPress? Parse(string name, Position at, Diagnostics faults)
    {
        if (name is [var only] ? !char.IsControl(only) : Word().IsMatch(name) && new KeyPress(name).Name != "")
        {
            return new KeyPress(name);
        }

        faults.Add(at, $"\"{name}\" cannot be a key's name; use letters, digits and _, or one character");
        return null;
    }

    public void NoteBinding(KeyPress key) => _bound.Add(key);

    /// <summary>Why pressing it could do nothing in this file; null if it could.</summary>
    public string? Fault(KeyPress key) =>
        new PanelOptions { ExtraKeys = [.. Used], RefusesUnknownKeys = !AcceptsAnyName }.GetKnownKeys().FindFault($"{key}");

    [GeneratedRegex(@"^[\w+-]{1,40}\z")]
    private static partial Regex Word();
}
