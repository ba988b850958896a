using CharConsole.Devices.Boards;
using CharConsole.Devices.Lights;

namespace CharConsole;

/// <summary>A backlight with a chip or a driver of its own. It only describes; nothing is opened until a panel starts.</summary>
public abstract class LightDevice
{
    private protected LightDevice()
    {
    }

    internal virtual string? ValidationError => null;

    /// <param name="board">The computer.</param>
    /// <param name="display">The display's bus, whose I2C adapter it shares.</param>
    internal abstract IBacklightDriver Open(IBoard board, Bus display);
}
