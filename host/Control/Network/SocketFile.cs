using System.Net.Sockets;
using CharConsole.Control.Protocol;
using Microsoft.Extensions.Logging;

namespace CharConsole.Control.Network;

/// <summary>Creates a Unix socket for its owner and group. It replaces a stale socket, and nothing else.</summary>
internal static partial class SocketFile
{
    private const UnixFileMode OwnerAndGroup =
        UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.GroupRead | UnixFileMode.GroupWrite;

    /// <summary>Returns null, and logs why, if it cannot listen. The panel is worth running without its socket.</summary>
    /// <remarks>Disposing the socket removes its file.</remarks>
    public static Socket? Listen(string path, ILogger log)
    {
        try
        {
            var listener = UnixSocket.Create();
            return Opening.Guard(listener, () =>
            {
                PreparePath(path);
                listener.Bind(new UnixDomainSocketEndPoint(path));

                // Nobody can connect before it listens.
                File.SetUnixFileMode(path, OwnerAndGroup);
                listener.Listen();
                return listener;
            });
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or SocketException or ArgumentException)
        {
            LogCannotListen(log, path, error is ArgumentException ? "the path is too long for a socket" : error.Message.TrimEnd('.'));
            return null;
        }
    }

    [LoggerMessage(LogLevel.Warning, "No control socket at {Path}: {Cause}. set, get, notify, key and status will not reach this panel.")]
    private static partial void LogCannotListen(ILogger log, string path, string cause);

    private static void PreparePath(string path)
    {
        var directory = Path.GetDirectoryName(Path.GetFullPath(path))!;
        Directory.CreateDirectory(directory, SocketPaths.OwnerOnly);
        if (SocketPaths.IsUnsafe(directory))
        {
            throw new IOException("its directory is open to other users");
        }

        if (!Path.Exists(path))
        {
            return;
        }

        using var other = UnixSocket.Connect(path);
        if (other is not null)
        {
            throw new IOException("another panel is already listening there");
        }

        if (!Posix.IsSocket(path))
        {
            throw new IOException("something that is not a socket is in the way");
        }

        File.Delete(path);
    }
}
