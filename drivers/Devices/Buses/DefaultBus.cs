using CharConsole.Devices.Models;

namespace CharConsole.Devices.Buses;

/// <summary>The wiring that a module is emulated on when none is known.</summary>
internal static class DefaultBus
{
    public static Bus For(IDisplayModel model)
    {
        if (model.Chip.Ports.HasFlag(Ports.Uart))
        {
            return new SerialBus("/dev/null");
        }

        return model.Chip.I2cAddress is { } address ? new I2cBus(address) : new Pcf8574Bus();
    }
}
