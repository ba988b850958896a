using CharConsole.Config.Schema;

namespace CharConsole.Config;

/// <summary>[input].</summary>
internal sealed class InputBinder(PanelOptions options, PinRegistry pins, KeyNames names, Diagnostics faults)
{
    public static readonly TableDescriptor EncoderTable = new(
        "encoder",
        "an encoder",
        new("a", PinRegistry.PinType, "Closes first when turned down, or to more.") { IsRequired = true },
        new("b", PinRegistry.PinType, "The other contact.") { IsRequired = true },
        new("press", PinRegistry.PinType, "Its button."),
        new("steps", KeyType.Constant(4, 2, 1), "Changes for each detent."),
        new("reverse", KeyType.Boolean, "Swaps its directions."),
        new("active", KeyType.OneOf("high", "low"), "\"high\" for a switch to 3.3 V; to ground unless set."));

    public static readonly TableDescriptor ButtonTable = new(
        "button",
        "a button",
        new("pin", PinRegistry.PinType, "Its GPIO line.") { IsRequired = true },
        new("active", KeyType.OneOf("high", "low"), "\"high\" for a switch to 3.3 V; to ground unless set."));

    public static readonly TableDescriptor Descriptor = new(
        "input",
        "[input]",
        new(
            "buttons",
            KeyType.MapOf(KeyType.AnyOf(PinRegistry.PinType, KeyType.Table(() => InputBinder.ButtonTable!))),
            "A pin for each key: up, down, left, right, enter, back, single, or any name that is bound."),
        new("encoder", KeyType.Table(() => InputBinder.EncoderTable!), "A knob."),
        new("evdev", KeyType.AnyOf(KeyType.ListOf(KeyType.Text), KeyType.Text), "Kernel input devices."),
        new("chip", KeyType.AnyOf(KeyType.Text, KeyType.Integer()), "The GPIO chip; the display's unless set."),
        new("map", KeyType.MapOf(KeyType.Text), "The key that each evdev name or code stands for."));

    private string? _chip;

    public void Bind(Node? node)
    {
        if (Section.Open(node, InputBinder.Descriptor, faults) is not { } input)
        {
            return;
        }

        _chip = pins.Chip(input["chip"]);
        foreach (var (name, button) in faults.Entries(input["buttons"]))
        {
            Button(name, button);
        }

        Encoder(input["encoder"]);
        Evdev(input["evdev"], input["map"]);
    }

    private int? Pin(Node? pin) => pins.Take(pin, _chip ?? pins.DisplayChip);

    private bool IsActiveHigh(Section? section) => faults.Name(section?["active"], ["high", "low"]) == "high";

    private KeyPress? Key(string name, Position at)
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

    private void Button(string name, Node node)
    {
        var table = node.Table is null ? null : Section.Open(node, InputBinder.ButtonTable, faults);
        var pin = Pin(table is null ? node : table.Required("pin"));
        var isActiveHigh = IsActiveHigh(table);
        if (Key(name, node.KeyAt) is { } key && pin is not null)
        {
            options.Inputs.Add(new Button(key, pin.Value) { GpioChip = _chip, ActiveHigh = isActiveHigh });
        }
    }

    private void Encoder(Node? node)
    {
        if (Section.Open(node, InputBinder.EncoderTable, faults) is not { } encoder)
        {
            return;
        }

        var knob = new Knob(Pin(encoder.Required("a")) ?? 0, Pin(encoder.Required("b")) ?? 0, Pin(encoder["press"]))
        {
            Steps = faults.Integer(encoder["steps"], 0, int.MaxValue) ?? 4,
            Reverse = faults.Flag(encoder["reverse"]) ?? false,
            ActiveHigh = IsActiveHigh(encoder),
            GpioChip = _chip,
        };
        options.Inputs.Add(knob);
        if (knob.Steps is not (1 or 2 or 4))
        {
            faults.Add(encoder["steps"]!.At, "an encoder's steps must be 4, 2 or 1");
        }
    }

    private void Evdev(Node? paths, Node? map)
    {
        var listed = paths is null ? [] : paths.Items ?? [paths];
        var devices = listed.Select(faults.Text).OfType<string>().Select(path => new EvdevInput(path)).ToList();
        devices.ForEach(options.Inputs.Add);
        var module = options.Bus as SerialBus;
        if (map is not null && paths is null && module is null)
        {
            faults.Add(map.KeyAt, "map needs evdev or a serial display, whose keys it names");
        }

        foreach (var (code, entry) in faults.Entries(map))
        {
            if (faults.Text(entry) is not { } name || Key(name, entry.At) is not { } key)
            {
                continue;
            }

            if (module is not null && (paths is null || !IsEvdevCode(code)))
            {
                faults.Attempt(entry, () => new SerialBus(module.Device).Map(code, key).Validate(options.Display));
                module.Map(code, key);
            }
            else
            {
                faults.Attempt(entry, () => devices.ForEach(device => device.Map(code, key)));
            }
        }
    }

    private static bool IsEvdevCode(string code) =>
        code.All(char.IsAsciiDigit) || code.ToUpperInvariant() is ['K', 'E', 'Y', '_', ..] or ['B', 'T', 'N', '_', ..];
}
