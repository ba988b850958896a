using System.Net.Sockets;
using CharConsole.Cli.Support;
using CharConsole.Control.Protocol;

namespace CharConsole.Cli.Client;

/// <summary>Finds the running panel that a command is meant for.</summary>
/// <param name="paths">Where to look.</param>
/// <param name="panel">The name from --panel; null for the only one that is running.</param>
internal sealed class PanelFinder(SocketPaths paths, string? panel)
{
    private string? _foundPath;

    /// <summary>Connects to the panel. Later calls keep to the same one, whatever others have started.</summary>
    /// <exception cref="CommandException">None is running, or several are.</exception>
    public Socket Connect()
    {
        var running = new List<(string Path, Socket Socket)>();
        string? refusal = null;
        foreach (var path in Candidates())
        {
            try
            {
                if (UnixSocket.Connect(path) is { } socket)
                {
                    running.Add((path, socket));
                }
            }
            catch (IOException error)
            {
                refusal = error.Message;
            }
        }

        if (running.Count == 0)
        {
            throw new CommandException(Exit.Failed, refusal ?? NotRunning());
        }

        var names = running.Select(found => NameOf(found.Path)).Distinct().ToList();
        if (names.Count > 1)
        {
            running.ForEach(found => found.Socket.Dispose());
            throw new CommandException(Exit.BadUsage, $"several panels are running; choose one with --panel: {string.Join(", ", names)}");
        }

        // Of two with one name, the user's own comes first.
        running[1..].ForEach(found => found.Socket.Dispose());
        _foundPath = running[0].Path;
        return running[0].Socket;
    }

    private static string NameOf(string path) => Path.GetFileNameWithoutExtension(path);

    private static IEnumerable<string> SocketsIn(string directory) => Directory.Exists(directory) && !SocketPaths.IsUnsafe(directory)
        ? Directory.GetFiles(directory, "*.sock", new EnumerationOptions { AttributesToSkip = 0 }).Order(StringComparer.Ordinal)
        : [];

    private List<string> Candidates() => (_foundPath ?? paths.FixedPath) is { } only
        ? [only]
        : [.. paths.Directories.SelectMany(SocketsIn).Where(path => panel is null || NameOf(path) == panel)];

    private string NotRunning()
    {
        var subject = panel is null ? "no panel" : $"no panel named {panel}";
        return $"{subject} is running; looked in {paths.FixedPath ?? string.Join(" and ", paths.Directories)}";
    }
}
