namespace CharConsole.Devices.Protocol;

/// <summary>The GPIO lines of a WS0010's serial port: SCL, SDI and /CS, and SDO if it is wired for reads.</summary>
internal sealed record SerialPins(int Clock, int Data, int Select, int? DataOut = null);
