using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace CharConsole.Devices.Linux;

/// <summary>What i2c-dev can tell about an address, and System.Device.Gpio does not ask.</summary>
internal static class I2cAdapter
{
    // I2C_SLAVE and I2C_SMBUS. Only the first looks for a kernel driver; transfers that carry their own address pass one by.
    private const uint SetAddress = 0x0703;
    private const uint Smbus = 0x0720;

    // struct i2c_smbus_ioctl_data, at its longest. All zeros is a quick write.
    private const int SmbusSize = 16;

    /// <exception cref="AddressOwnedException">A kernel driver has it.</exception>
    public static void CheckIsFree(string device, int address) => Select(device, address).Dispose();

    /// <summary>Sends the address and no byte, as i2cdetect does, to find a chip that takes only writes.</summary>
    /// <returns>Whether it was acknowledged; null if the adapter cannot do that.</returns>
    public static bool? Probe(string device, int address)
    {
        using var file = Select(device, address);
        if (Posix.Control(file, Smbus, new byte[SmbusSize]) >= 0)
        {
            return true;
        }

        return (Errno)Marshal.GetLastPInvokeError() is Errno.NotSupported or Errno.Invalid ? null : false;
    }

    private static SafeFileHandle Select(string device, int address)
    {
        var file = DeviceFile.Open(device);
        if (Posix.Control(file, SetAddress, address) < 0 && (Errno)Marshal.GetLastPInvokeError() == Errno.Busy)
        {
            file.Dispose();
            throw new AddressOwnedException();
        }

        return file;
    }
}

internal sealed class AddressOwnedException() : IOException("a kernel driver owns that address; remove its overlay, or unbind it");
