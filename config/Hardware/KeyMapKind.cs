using CharConsole.Config.Schema;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Hardware;

/// <summary>The panel's keys that stand for those of evdev devices, or of a serial display's keypad.</summary>
internal sealed class KeyMapKind : InputKind
{
    private static readonly KeyDescriptor Map =
        new("map", KeyType.MapOf(KeyType.Text), "The key that each evdev name or code stands for.");

    public override KindDescriptor Descriptor { get; } = new(Map);

    public override void Bind(Section input, InputContext context)
    {
        var faults = input.Diagnostics;
        var hasEvdev = input.Has(EvdevKind.Paths);
        var devices = context.Options.Inputs.OfType<EvdevInput>().ToList();
        var module = context.Options.Bus as SerialBus;
        if (!hasEvdev && module is null)
        {
            faults.Add(input[Map]!.KeyAt, "map needs evdev or a serial display, whose keys it names");
        }

        foreach (var (code, entry) in faults.Entries(input[Map]))
        {
            if (faults.Text(entry) is not { } name || context.WireKey(name, entry.At) is not { } key)
            {
                continue;
            }

            if (module is not null && !(hasEvdev && IsEvdevCode(code)))
            {
                faults.Attempt(entry, () => new SerialBus(module.Device).Map(code, key).Validate(context.Options.Display));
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
