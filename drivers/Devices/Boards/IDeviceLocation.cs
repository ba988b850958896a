namespace CharConsole.Devices.Boards;

/// <summary>Where a display is on the computer. Its text is how messages name it.</summary>
internal interface IDeviceLocation
{
    /// <summary>The device file that the display is on, if known, and what sets it apart from other displays there.</summary>
    (string? Device, int Unit) Location { get; }

    /// <summary>What to do if that file does not exist.</summary>
    string MissingDeviceHint { get; }
}
