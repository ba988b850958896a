using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace CharConsole.Devices.Linux;

/// <summary>A file in /dev, and who may use it.</summary>
internal static partial class DeviceFile
{
    private const int ReadAndWrite = 6;
    private const int CurrentDirectory = -100;
    private const uint WantsGroup = 0x10;

    // struct statx, unlike struct stat, is the same on every processor: 64 words, of which this one is the group.
    private const int StatusWords = 64;
    private const int GroupWord = 6;

    public static bool IsWritable(string path) => Access(path, ReadAndWrite) == 0;

    /// <summary>Opens it, and says how to get permission if that is lacking.</summary>
    public static SafeFileHandle Open(string path, int flags = Posix.ReadWrite)
    {
        try
        {
            return Posix.Open(path, flags);
        }
        catch (IOException error) when ((Errno)error.HResult is Errno.Access or Errno.NotPermitted)
        {
            throw new IOException(DeviceErrors.PermissionHint(path), error);
        }
    }

    /// <summary>The kernel's own name for a device that udev may have given another.</summary>
    public static string Resolve(string path) =>
        new FileInfo(path).LinkTarget is null ? path : File.ResolveLinkTarget(path, returnFinalTarget: true)!.FullName;

    /// <summary>The group whose members may use it; null if there is none but root's.</summary>
    public static string? Group(string path)
    {
        Span<uint> status = stackalloc uint[StatusWords];
        if (Status(CurrentDirectory, path, 0, WantsGroup, status) < 0 || status[GroupWord] == 0)
        {
            return null;
        }

        if (!File.GetUnixFileMode(path).HasFlag(UnixFileMode.GroupRead | UnixFileMode.GroupWrite))
        {
            return null;
        }

        // struct group starts with its name.
        var entry = FindGroup(status[GroupWord]);
        return entry == 0 ? null : Marshal.PtrToStringUTF8(Marshal.ReadIntPtr(entry));
    }

    [LibraryImport("libc", EntryPoint = "access", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Access(string path, int mode);

    [LibraryImport("libc", EntryPoint = "statx", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Status(int directory, string path, int flags, uint wanted, Span<uint> status);

    [LibraryImport("libc", EntryPoint = "getgrgid")]
    private static partial nint FindGroup(uint id);
}
