using System.Runtime.InteropServices;

namespace CharConsole.Devices;

/// <summary>Facts about a file in /dev that need not open it.</summary>
internal static partial class DeviceFile
{
    private const int ReadAndWrite = 6;

    public static bool IsWritable(string path) => Access(path, ReadAndWrite) == 0;

    /// <summary>The kernel's own name for a device that udev may have given another.</summary>
    public static string Resolve(string path) =>
        new FileInfo(path).LinkTarget is null ? path : File.ResolveLinkTarget(path, returnFinalTarget: true)!.FullName;

    [LibraryImport("libc", EntryPoint = "access", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Access(string path, int mode);
}
