using CharConsole.Config.Schema;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Hardware;

/// <summary>Binds [input], which may have several kinds at once.</summary>
internal static class InputBinder
{
    // They are bound in this order, so the map finds the devices whose keys it names.
    private static readonly InputKind[] Kinds = [new ButtonsKind(), new EncoderKind(), new EvdevKind(), new KeyMapKind()];

    private static readonly KeyDescriptor Chip = new("chip", PinRegistry.ChipType, "The GPIO chip; the display's unless set.");

    public static readonly TableDescriptor Descriptor = new("input", "[input]", Chip)
    {
        Kinds = Array.ConvertAll(Kinds, kind => kind.Descriptor),
    };

    /// <summary>Adds the inputs to <paramref name="options"/>, whose display and bus must be set already.</summary>
    public static void Bind(Section input, PanelOptions options, PinRegistry pins, KeyNames names)
    {
        var context = new InputContext(options, pins.Chip(input[Chip]), pins, names, input.Diagnostics);
        foreach (var kind in Kinds.Where(kind => input.Has(kind.Descriptor.Selector!)))
        {
            kind.Bind(input, context);
        }

        input.Close("these inputs");
    }
}
