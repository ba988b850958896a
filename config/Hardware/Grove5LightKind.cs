using CharConsole.Config.Schema;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Hardware;

/// <summary>The LED driver of version 5 of Grove's RGB LCD.</summary>
internal sealed class Grove5LightKind : LightKind
{
    public override KindDescriptor Descriptor { get; } = new("grove5", Address);

    public override LightDevice Bind(Section backlight, string device) =>
        ReadAddress(backlight) is { } address ? new Grove5Light(address) : new Grove5Light();
}
