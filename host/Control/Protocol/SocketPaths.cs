using System.Runtime.InteropServices;

namespace CharConsole.Control.Protocol;

/// <summary>Where panels listen, and so where the command looks for them.</summary>
/// <param name="variables">Gives an environment variable by its name.</param>
internal sealed partial class SocketPaths(Func<string, string?> variables)
{
    /// <summary>The mode that a socket's directory is made with.</summary>
    public const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;

    private const string SystemDirectory = "/run/charconsole";

    /// <summary>The one path to use whatever the panel's name; null unless the environment gives one.</summary>
    public string? FixedPath => Variable("CHARCONSOLE_SOCKET");

    /// <summary>Where this user's panels listen, and then where the system's do.</summary>
    public IEnumerable<string> Directories => new[]
    {
        Variable("RUNTIME_DIRECTORY")?.Split(':')[0],
        Variable("XDG_RUNTIME_DIR") is { } runtime ? Path.Combine(runtime, "charconsole") : null,
        Environment.IsPrivilegedProcess ? null : Path.Combine(Path.GetTempPath(), TemporaryName),
        SystemDirectory,
    }.OfType<string>().Distinct();

    private static string TemporaryName => $"charconsole-{UserId()}";

    /// <summary>Whether others could plant a socket of their own there, as they could in a directory that they made in /tmp.</summary>
    public static bool IsUnsafe(string directory) => new DirectoryInfo(directory) is { Exists: true } found
        && found.FullName.StartsWith(Path.GetTempPath(), StringComparison.Ordinal) && found.Name == TemporaryName
        && (found.LinkTarget is not null || found.UnixFileMode != OwnerOnly);

    /// <summary>Where the panel of this name listens.</summary>
    public string PathOf(string panel) => FixedPath ?? Path.Combine(Directories.First(), $"{panel}.sock");

    [LibraryImport("libc", EntryPoint = "geteuid")]
    private static partial uint UserId();

    private string? Variable(string name) => variables(name) is { Length: > 0 } value ? value : null;
}
