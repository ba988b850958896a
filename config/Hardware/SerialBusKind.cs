using CharConsole.Config.Schema;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Hardware;

/// <summary>A module on a serial port.</summary>
internal sealed class SerialBusKind : BusKind
{
    private static readonly KeyDescriptor Device = new("device", KeyType.Text, "The serial port.") { IsRequired = true };

    public override KindDescriptor Descriptor { get; } = new("serial", Device, BusKeys.Speed);

    public override Bus Bind(Section display, BusContext context)
    {
        var device = display.Text(Device) ?? "/dev/null";
        return new SerialBus(context.Locate(device)) { Speed = BusKeys.ReadSpeed(display) };
    }
}
