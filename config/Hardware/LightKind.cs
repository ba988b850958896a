using CharConsole.Config.Schema;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Hardware;

/// <summary>One kind of light: its keys in [backlight], and how they are bound. <see cref="LightDeviceBinder"/> lists the kinds.</summary>
internal abstract class LightKind
{
    /// <summary>The key of a light that is an I2C chip.</summary>
    public static readonly KeyDescriptor Address =
        new("address", KeyType.AnyOf(KeyType.Integer(), KeyType.Text), "The light's I2C address.");

    public abstract KindDescriptor Descriptor { get; }

    public static int? ReadAddress(Section backlight) =>
        backlight.Diagnostics.Address(backlight[Address], 0x03, 0x77, likely: [0x30, 0x60, 0x62]);

    /// <summary>Whether this value of `device` selects the kind. Unless overridden, the kind's name does.</summary>
    public virtual bool Matches(string device) => Spelling.Bare(device) == Descriptor.Name;

    public abstract LightDevice Bind(Section backlight, string device);
}
