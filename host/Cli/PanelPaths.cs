using System.Runtime.InteropServices;

namespace CharConsole.Cli;

/// <summary>Where a panel's socket and stored files are.</summary>
internal sealed partial class PanelPaths(Shell shell)
{
    /// <summary>The mode that a socket's directory is made with.</summary>
    public const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;

    private const string SystemDirectory = "/run/charconsole";

    public string StateDirectory => StateFolder.Find(shell.Variable);

    public string? FixedSocket => shell.Variable("CHARCONSOLE_SOCKET");

    /// <summary>Where this user's panels listen, and then where the system's do.</summary>
    public IEnumerable<string> SocketDirectories => new[]
    {
        shell.Variable("RUNTIME_DIRECTORY")?.Split(':')[0],
        shell.Variable("XDG_RUNTIME_DIR") is { } runtime ? Path.Combine(runtime, "charconsole") : null,
        Environment.IsPrivilegedProcess ? null : Path.Combine(Path.GetTempPath(), $"charconsole-{UserId()}"),
        SystemDirectory,
    }.OfType<string>().Distinct();

    public string Socket(string panel) => FixedSocket ?? Path.Combine(SocketDirectories.First(), $"{panel}.sock");

    /// <summary>Whether others could plant a socket of their own there, as they could in a directory that they made in /tmp.</summary>
    public static bool IsUnsafe(string directory) => new DirectoryInfo(directory) is { Exists: true } found
        && found.FullName.StartsWith(Path.GetTempPath(), StringComparison.Ordinal) && found.Name == $"charconsole-{UserId()}"
        && (found.LinkTarget is not null || found.UnixFileMode != OwnerOnly);

    [LibraryImport("libc", EntryPoint = "geteuid")]
    private static partial uint UserId();
}
