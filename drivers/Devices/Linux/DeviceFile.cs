using System.Runtime.InteropServices;

namespace CharConsole.Devices;

/// <summary>Facts about a file in /dev that need not open it.</summary>
internal static partial class DeviceFile
{
    private const int ReadAndWrite = 6;

    // The layout of struct stat varies with the processor, but it always starts with these two.
    private const int LargestStat = 256;
    private const int DeviceAndInodeBytes = 16;

    public static bool IsWritable(string path) => Access(path, ReadAndWrite) == 0;

    /// <summary>The kernel's own name for a device that udev may have given another.</summary>
    public static string Resolve(string path) =>
        new FileInfo(path).LinkTarget is null ? path : File.ResolveLinkTarget(path, returnFinalTarget: true)!.FullName;

    /// <summary>The file's own numbers, which are the same through any link to it; or its name, if it is not there.</summary>
    public static string Identity(string path)
    {
        var status = new byte[LargestStat];
        try
        {
            return Stat(path, status) == 0 ? Convert.ToHexString(status, 0, DeviceAndInodeBytes) : Path.GetFileName(path);
        }
        catch (EntryPointNotFoundException)
        {
            // Before glibc 2.33.
            return Path.GetFileName(Resolve(path));
        }
    }

    [LibraryImport("libc", EntryPoint = "stat", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Stat(string path, Span<byte> status);

    [LibraryImport("libc", EntryPoint = "access", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Access(string path, int mode);
}
