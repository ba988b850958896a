using CharConsole.Config.Schema;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Hardware;

/// <summary>An LED or a backlight that the kernel drives, named by its folder under /sys/class.</summary>
internal sealed class KernelLightKind : LightKind
{
    public override KindDescriptor Descriptor { get; } = new("folder");

    public override bool Matches(string device) => device.StartsWith('/');

    public override LightDevice Bind(Section backlight, string device) => new KernelLight(device);
}
