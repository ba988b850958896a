using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace CharConsole.Config.Commands;

/// <summary>
/// Kills commands that this process had no chance to, as after kill -9. It is one shell, started with the first of them, that reads
/// lists of them from a pipe and acts on the last when that closes. The kernel's own signal at a parent's death spares grandchildren.
/// </summary>
internal static class OrphanKiller
{
    private const string Script = """ids=; while read -r line; do ids=$line; done; for id in $ids; do kill -KILL "$id" "-$id"; done""";

    private static readonly List<int> Leaders = [];
    private static Process? _shell;

    /// <summary>Takes on a process, and the group that it leads.</summary>
    public static void Add(int leader)
    {
        lock (Leaders)
        {
            Leaders.Add(leader);
            SendLeaders();
        }
    }

    public static void Remove(int leader)
    {
        lock (Leaders)
        {
            if (Leaders.Remove(leader))
            {
                SendLeaders();
            }
        }
    }

    private static void SendLeaders()
    {
        try
        {
            if (_shell is not { HasExited: false })
            {
                _shell?.Dispose();
                _shell = null;
                _shell = Start();
            }

            _shell.StandardInput.BaseStream.Write(Encoding.ASCII.GetBytes(string.Join(' ', Leaders) + "\n"));
        }
        catch (Exception error) when (error is IOException or Win32Exception)
        {
            // The command is worth running without it, and the next one tries again.
        }
    }

    // In a session of its own, to outlive a signal to this process's group.
    private static Process Start() => Process.Start(
        new ProcessStartInfo(Command.Shell, ["-c", """exec setsid /bin/sh -c "$0" charconsole-warden >/dev/null 2>&1""", Script])
        {
            WorkingDirectory = "/",
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
}
