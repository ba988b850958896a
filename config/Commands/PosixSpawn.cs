using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace CharConsole.Config.Commands;

/// <summary>Starts a program with an empty standard input, two pipes out, no other descriptors, and default signals.</summary>
internal static partial class PosixSpawn
{
    private const string CloseFromName = "posix_spawn_file_actions_addclosefrom_np";
    private const short SetDefaultSignals = 0x4;
    private const short SetSignalMask = 0x8;

    // 512 bytes. The largest of the C library's opaque structures here, posix_spawnattr_t, takes 336.
    private const int OpaqueLongs = 64;

    /// <summary>Whether the C library can close a child's other descriptors, as glibc can since 2.34.</summary>
    public static bool IsSupported { get; } =
        NativeLibrary.TryLoad("libc.so.6", out var library) && NativeLibrary.TryGetExport(library, CloseFromName, out _);

    /// <summary>Returns the child's id, and the reading ends of its pipes.</summary>
    /// <param name="start">The program, by its full path, with its arguments and its environment.</param>
    /// <param name="mayOutliveUs">If so, it inherits our ignoring of SIGPIPE, or its first output after our exit would kill it.</param>
    public static (int Id, SafeFileHandle Output, SafeFileHandle Errors) Start(ProcessStartInfo start, bool mayOutliveUs)
    {
        var input = OpenPipe();
        input.Writer.Dispose();
        using var childInput = input.Reader;

        var output = OpenPipe();
        using var childOutput = output.Writer;

        var errors = Opening.Guard(output.Reader, OpenPipe);
        using var childErrors = errors.Writer;
        try
        {
            return (Start(start, mayOutliveUs, [childInput, childOutput, childErrors]), output.Reader, errors.Reader);
        }
        catch
        {
            output.Reader.Dispose();
            errors.Reader.Dispose();
            throw;
        }
    }

    private static int Start(ProcessStartInfo start, bool mayOutliveUs, ReadOnlySpan<SafeFileHandle> standardFiles)
    {
        Span<long> attributes = stackalloc long[OpaqueLongs];
        Span<long> actions = stackalloc long[OpaqueLongs];
        Check(InitAttributes(attributes));
        Check(InitActions(actions));
        try
        {
            ResetSignals(attributes, mayOutliveUs);
            for (var descriptor = 0; descriptor < standardFiles.Length; descriptor++)
            {
                Check(AddDuplicate(actions, standardFiles[descriptor], descriptor));
            }

            Check(AddCloseFrom(actions, standardFiles.Length));
            var variables = start.Environment.Where(pair => pair.Value is not null).Select(pair => $"{pair.Key}={pair.Value}");
            string?[] arguments = [start.FileName, .. start.ArgumentList, null];
            Check(Spawn(out var id, start.FileName, actions, attributes, arguments, [.. variables, null]));
            return id;
        }
        finally
        {
            _ = DestroyActions(actions);
            _ = DestroyAttributes(attributes);
        }
    }

    private static void ResetSignals(Span<long> attributes, bool keepsBrokenPipe)
    {
        Span<long> signals = stackalloc long[OpaqueLongs];
        signals.Clear();
        Check(SetMask(attributes, signals));

        signals.Fill(~0L);
        if (keepsBrokenPipe)
        {
            _ = RemoveSignal(signals, Signals.BrokenPipe);
        }

        Check(SetDefaults(attributes, signals));
        Check(SetFlags(attributes, SetDefaultSignals | SetSignalMask));
    }

    private static (SafeFileHandle Reader, SafeFileHandle Writer) OpenPipe()
    {
        Span<int> ends = stackalloc int[2];
        return MakePipe(ends, Posix.CloseOnExec) == 0
            ? (new(ends[0], ownsHandle: true), new(ends[1], ownsHandle: true))
            : throw Posix.LastError("pipe");
    }

    // These calls return their error, and do not set errno.
    private static void Check(int error)
    {
        if (error != 0)
        {
            throw new Win32Exception(error, $"cannot start the command: {Marshal.GetPInvokeErrorMessage(error)}");
        }
    }

    [LibraryImport("libc", EntryPoint = "pipe2", SetLastError = true)]
    private static partial int MakePipe(Span<int> ends, int flags);

    [LibraryImport("libc", EntryPoint = "sigdelset")]
    private static partial int RemoveSignal(Span<long> signals, int signal);

    [LibraryImport("libc", EntryPoint = "posix_spawn", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Spawn(
        out int id, string path, Span<long> actions, Span<long> attributes, string?[] arguments, string?[] environment);

    [LibraryImport("libc", EntryPoint = "posix_spawnattr_init")]
    private static partial int InitAttributes(Span<long> attributes);

    [LibraryImport("libc", EntryPoint = "posix_spawnattr_setflags")]
    private static partial int SetFlags(Span<long> attributes, short flags);

    [LibraryImport("libc", EntryPoint = "posix_spawnattr_setsigmask")]
    private static partial int SetMask(Span<long> attributes, Span<long> signals);

    [LibraryImport("libc", EntryPoint = "posix_spawnattr_setsigdefault")]
    private static partial int SetDefaults(Span<long> attributes, Span<long> signals);

    [LibraryImport("libc", EntryPoint = "posix_spawnattr_destroy")]
    private static partial int DestroyAttributes(Span<long> attributes);

    [LibraryImport("libc", EntryPoint = "posix_spawn_file_actions_init")]
    private static partial int InitActions(Span<long> actions);

    [LibraryImport("libc", EntryPoint = "posix_spawn_file_actions_adddup2")]
    private static partial int AddDuplicate(Span<long> actions, SafeFileHandle file, int descriptor);

    [LibraryImport("libc", EntryPoint = CloseFromName)]
    private static partial int AddCloseFrom(Span<long> actions, int descriptor);

    [LibraryImport("libc", EntryPoint = "posix_spawn_file_actions_destroy")]
    private static partial int DestroyActions(Span<long> actions);
}
