using CharConsole.Devices.Boards;

namespace CharConsole;

/// <summary>Another process, or another panel in this one, is driving the display.</summary>
public sealed class DisplayInUseException : IOException
{
    internal DisplayInUseException(IDeviceLocation bus)
        : base($"another process is already driving the display at {bus}; stop that one first")
    {
    }
}
