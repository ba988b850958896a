using CharConsole.Devices.Boards;

namespace CharConsole.Devices.Linux;

/// <summary>Turns a driver's exception into its cause and the likely fix.</summary>
internal static class DeviceErrors
{
    private const string NumberPrefix = "Error ";

    public static string Explain(Exception error, IDeviceLocation? bus)
    {
        var message = error.Message.ReplaceLineEndings(" ").TrimEnd('.', ' ');
        var device = bus?.Location.Device;
        return ErrnoOf(error) switch
        {
            Errno.NoEntry when device is not null => $"{device} does not exist; {bus!.MissingDeviceHint}",
            Errno.Access or Errno.NotPermitted when device is not null => PermissionHint(device),
            Errno.RemoteIo or Errno.NoDevice or Errno.Io or Errno.TimedOut when message.Contains("I2C", StringComparison.Ordinal) =>
                "nothing answers at that address; check the wires, and find the address with `charconsole doctor` or i2cdetect",
            _ when message.Contains("resource busy", StringComparison.OrdinalIgnoreCase) =>
                "a pin is in use by another process or an overlay; gpioinfo shows which",
            _ => message,
        };
    }

    /// <summary>0 if it has none. System.Device.Gpio gives it only as text.</summary>
    public static Errno ErrnoOf(Exception error)
    {
        if (!error.Message.StartsWith(NumberPrefix, StringComparison.Ordinal))
        {
            return (Errno)Math.Max(0, error.HResult);
        }

        var digits = string.Concat(error.Message.Skip(NumberPrefix.Length).TakeWhile(char.IsAsciiDigit));
        return int.TryParse(digits, out var number) ? (Errno)number : 0;
    }

    public static string EnableHint(string bus) => $"enable {bus} (on a Pi: sudo raspi-config nonint do_{bus.ToLowerInvariant()} 0)";

    public static string PermissionHint(string device) => $"no permission to open {device}; " + (DeviceFile.Group(device) is { } group
        ? $"add this user to the {group} group (sudo usermod -aG {group} $USER) and log in again"
        : "no group may use it, so give it one with a udev rule, such as the one in the charconsole package");
}
