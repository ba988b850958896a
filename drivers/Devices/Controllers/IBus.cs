using CharConsole.Devices.Boards;
using CharConsole.Devices.Models;
using CharConsole.Devices.Transports;

namespace CharConsole.Devices.Controllers;

/// <summary>A display's wiring, as a chip's driver opens it.</summary>
internal interface IBus : IDeviceLocation
{
    /// <summary>Whether the user allows reads.</summary>
    bool Read { get; }

    /// <exception cref="ArgumentException">This wiring cannot drive that module.</exception>
    void Validate(IDisplayModel model);

    /// <summary>Validates the wiring, keeps other processes off the display, and opens the bus. Nothing is sent.</summary>
    Transport Acquire(IBoard board, IDisplayModel model);
}

/// <summary>The serial port of a module that has a processor of its own.</summary>
internal interface ISerialBus : IBus
{
    string Device { get; }

    /// <summary>In baud; null for the module's default.</summary>
    int? Speed { get; }

    /// <summary>Whether any of the module's keys stands for one of the panel's.</summary>
    bool HasKeys(IDisplayModel model);

    /// <summary>The panel's key for one of the module's; null if it stands for none.</summary>
    KeyPress? KeyFor(IDisplayModel model, string name);
}
