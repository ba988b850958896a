using CharConsole.Config.Schema;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Hardware;

/// <summary>Switches on GPIO lines, each for one key.</summary>
internal sealed class ButtonsKind : InputKind
{
    private static readonly KeyDescriptor Pin = new("pin", PinRegistry.PinType, "Its GPIO line.") { IsRequired = true };
    private static readonly TableDescriptor ButtonDescriptor = new("button", "a button", Pin, InputContext.Active);

    private static readonly KeyDescriptor Buttons = new(
        "buttons",
        KeyType.MapOf(KeyType.AnyOf(PinRegistry.PinType, KeyType.Table(() => ButtonDescriptor))),
        "A pin for each key: up, down, left, right, enter, back, single, or any name that is bound.");

    public override KindDescriptor Descriptor { get; } = new(Buttons);

    public override void Bind(Section input, InputContext context)
    {
        foreach (var (name, node) in input.Diagnostics.Entries(input[Buttons]))
        {
            var table = node.Table is null ? null : Section.Open(node, ButtonDescriptor, input.Diagnostics);
            var pin = context.TakePin(table is null ? node : table[Pin]);
            var isActiveHigh = InputContext.IsActiveHigh(table);
            if (context.WireKey(name, node.KeyAt) is { } key && pin is not null)
            {
                context.Options.Inputs.Add(new Button(key, pin.Value) { GpioChip = context.Chip, ActiveHigh = isActiveHigh });
            }
        }
    }
}
