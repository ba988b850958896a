using System.Runtime.InteropServices;

namespace CharConsole.Config.Commands;

internal static partial class Signals
{
    public const int BrokenPipe = 13;

    private const int ChildExited = 17;
    private const nint DefaultAction = 0;
    private const nint IgnoreAction = 1;

    // More than a struct sigaction, which starts with its handler, takes on any processor.
    private const int ActionWords = 64;

    /// <summary>
    /// Undoes an ignored SIGCHLD, which a careless parent may have passed on. The kernel would reap each child at once, so that its
    /// status would be lost and its id free for another process.
    /// </summary>
    public static void StopIgnoringChildren()
    {
        Span<nint> action = stackalloc nint[ActionWords];
        if (GetAction(ChildExited, newAction: 0, action) == 0 && action[0] == IgnoreAction)
        {
            _ = SetHandler(ChildExited, DefaultAction);
        }
    }

    [LibraryImport("libc", EntryPoint = "sigaction")]
    private static partial int GetAction(int signal, nint newAction, Span<nint> action);

    [LibraryImport("libc", EntryPoint = "signal")]
    private static partial nint SetHandler(int signal, nint handler);
}
