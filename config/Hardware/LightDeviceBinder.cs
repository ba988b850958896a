using CharConsole.Config.Schema;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Hardware;

/// <summary>Binds the keys of [backlight] that are hardware.</summary>
internal static class LightDeviceBinder
{
    private static readonly LightKind[] Chips = [new Pca9633LightKind(), new Grove5LightKind()];

    // A folder comes first, since a name is matched without its punctuation.
    private static readonly LightKind[] Kinds = [new KernelLightKind(), .. Chips];

    private static readonly string ChipNames = string.Join(", ", Chips.Select(kind => kind.Descriptor.Name));

    public static readonly KindDescriptor[] Descriptors = Array.ConvertAll(Kinds, kind => kind.Descriptor);

    /// <summary>The key that names the kind.</summary>
    public static readonly KeyDescriptor Selector = new("device", KeyType.Text, $"{ChipNames}, or a folder under /sys/class.");

    /// <summary>Null if the light has no device of its own, or one that is not known.</summary>
    public static LightDevice? Bind(Section backlight)
    {
        if (backlight.Text(Selector) is not { } device)
        {
            return null;
        }

        if (Array.Find(Kinds, kind => kind.Matches(device)) is { } kind)
        {
            return kind.Bind(backlight, device);
        }

        // The name may be a chip's, misspelt, so an address is no second fault.
        LightKind.ReadAddress(backlight);
        var message = $"device must be {ChipNames}, or a folder such as /sys/class/leds/lcd";
        return backlight.Diagnostics.Refuse<LightDevice>(backlight[Selector]!, message);
    }
}
