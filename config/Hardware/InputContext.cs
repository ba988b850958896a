using CharConsole.Config.Schema;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Hardware;

/// <summary>What a kind of input may need besides its own keys.</summary>
/// <param name="options">Has the display and its bus, and takes the inputs.</param>
/// <param name="chip">The GPIO chip that [input] names, if it names one.</param>
/// <param name="pins">The pins that are in use.</param>
/// <param name="names">Takes the name of each key that is wired.</param>
/// <param name="faults">Where faults go.</param>
internal sealed class InputContext(PanelOptions options, string? chip, PinRegistry pins, KeyNames names, Diagnostics faults)
{
    /// <summary>The level of a closed switch, in a button's table or an encoder's.</summary>
    public static readonly KeyDescriptor Active =
        new("active", KeyType.OneOf("high", "low"), "\"high\" for a switch to 3.3 V; to ground unless set.") { Default = "low" };

    public PanelOptions Options => options;

    public string? Chip => chip;

    public static bool IsActiveHigh(Section? table) => table?.Name(Active) == "high";

    public int? TakePin(Node? node) => pins.Take(node, chip ?? pins.DisplayChip);

    /// <summary>Notes that an input gives the key of this name. Null, after saying why, if no input can.</summary>
    public KeyPress? WireKey(string name, Position at)
    {
        var key = KeyNames.Parse(name, at, faults);
        if (key is { IsLong: true } or { Name: KeyNames.Knob })
        {
            var itself = key.Value.IsLong ? key.Value.Name : "clockwise";
            faults.Add(at, $"{name} is a name for [keys]; an input has the key itself, such as {itself}");
            return null;
        }

        if (key is { } wired)
        {
            names.Wired.Add((wired, at));
        }

        return key;
    }
}
