using CharConsole.Config.Schema;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Hardware;

/// <summary>A PCA9633 LED driver.</summary>
internal sealed class Pca9633LightKind : LightKind
{
    public override KindDescriptor Descriptor { get; } = new("pca9633", Address);

    public override LightDevice Bind(Section backlight, string device) =>
        ReadAddress(backlight) is { } address ? new Pca9633Light(address) : new Pca9633Light();
}
