using System.Text.RegularExpressions;

namespace CharConsole.Devices;

/// <summary>Turns a driver's exception into its cause and the likely fix. System.Device.Gpio gives errno only as text.</summary>
internal static partial class Advice
{
    public static string For(Exception error, Bus? bus)
    {
        var message = error.Message.ReplaceLineEndings(" ").TrimEnd('.', ' ');
        var (group, name) = bus switch { AddressedBus => ("i2c", "I2C"), SpiBus => ("spi", "SPI"), _ => ("gpio", "GPIO") };
        var device = bus?.Place.Device;
        return (Errno)(ErrorNumber().Match(message) is { Success: true } match ? int.Parse(match.Groups[1].ValueSpan, null) : 0) switch
        {
            Errno.NoEntry when device is not null => $"{device} does not exist; {Enable(name, group)}",
            Errno.Access or Errno.NotPermitted => NoPermission(device ?? name, group),
            Errno.RemoteIo or Errno.NoDevice or Errno.Io or Errno.TimedOut when message.Contains("I2C", StringComparison.Ordinal) =>
                "nothing answers at that address; check the wires, and find the address with `charconsole doctor` or i2cdetect",
            Errno.Busy when bus is AddressedBus => "a kernel driver owns that address; remove its overlay",
            _ when message.Contains("resource busy", StringComparison.OrdinalIgnoreCase) =>
                "a pin is in use by another process or an overlay; gpioinfo shows which",
            _ => message,
        };
    }

    public static string Enable(string bus, string group) => $"enable {bus} (on a Pi: sudo raspi-config nonint do_{group} 0)";

    public static string NoPermission(string device, string group) =>
        $"no permission to open {device}; add this user to the {group} group (sudo usermod -aG {group} $USER) and log in again";

    [GeneratedRegex(@"^Error (\d{1,3})\b")]
    private static partial Regex ErrorNumber();
}
