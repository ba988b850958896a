using System.Diagnostics;
using System.Runtime.InteropServices;

namespace CharConsole.Config;

/// <summary>
/// A running command in a session of its own, so that it can be killed with all its children, even orphans, and can neither
/// read nor scribble on the preview's terminal.
/// </summary>
internal sealed partial class ChildProcess : IDisposable
{
    private const int KillSignal = 9;
    private const int CannotExecute = 126;

    // The child enters the folder itself. Process.Start would wait for that, with a lock held, for as long as a mount is dead.
    private const string InFolder = """cd -P "$1" && shift && unset OLDPWD && exec "$@" """;

    // A program's complaint reaches the pipe before it exits, but a child of its own may hold the pipe open for ever.
    private static readonly TimeSpan ComplaintWait = TimeSpan.FromSeconds(2);

    private readonly Process _process;
    private readonly int _id;
    private readonly CancellationToken _stop;
    private readonly CancellationTokenRegistration _killing;
    private readonly Task _complaints;
    private readonly LastLine _complaint = new();
    private Task _lingering = Task.CompletedTask;
    private bool _spared;

    /// <param name="command">What to run.</param>
    /// <param name="stop">Kills it.</param>
    /// <param name="starter">A program that makes the session and then becomes the command; setsid unless given.</param>
    public ChildProcess(Command command, CancellationToken stop, IEnumerable<string>? starter = null)
    {
        stop.ThrowIfCancellationRequested();
        List<string> words = [.. starter ?? ["setsid", "--"], .. command.Arguments.Select(word => word.Replace("\0", ""))];
        var start = new ProcessStartInfo(Command.Shell, ["-c", InFolder, "sh", command.Directory, .. words])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        start.Environment["VALUE"] = command.Value?.Replace("\0", "");
        foreach (var (name, text) in command.Variables)
        {
            start.Environment[name] = text.Replace("\0", "");
        }

        start.Environment.Remove("NOTIFY_SOCKET");
        _process = Process.Start(start)!;
        _process.StandardInput.Close();
        _id = _process.Id;
        _stop = stop;
        Output = _process.StandardOutput.BaseStream;
        Exited = _process.WaitForExitAsync(CancellationToken.None);
        _complaints = ReadComplaints();
        _killing = stop.Register(Kill);
    }

    public Stream Output { get; }

    public Task Exited { get; }

    /// <summary>Starts a source's command, which ends with this process however that ends. An action's is left to finish.</summary>
    public static ChildProcess StartGuarded(Command command, CancellationToken stop, IEnumerable<string>? starter = null)
    {
        var child = new ChildProcess(command, stop, starter);
        OrphanKiller.Add(child._id);
        return child;
    }

    /// <summary>Waits for it to exit, and throws its last line of standard error if it failed.</summary>
    /// <param name="outlivedBy">If given, its children are spared, and this reads their output until they end.</param>
    public async Task Succeed(Task? outlivedBy = null)
    {
        await Exited.WaitAsync(_stop);
        _stop.ThrowIfCancellationRequested();
        _spared = outlivedBy is not null;
        _lingering = outlivedBy ?? _lingering;
        Kill();
        if (_process.ExitCode is not 0 and var status)
        {
            await Task.WhenAny(_complaints, Task.Delay(ComplaintWait, CancellationToken.None));
            var complaint = status >= CannotExecute ? _complaint.Text.Replace("setsid: ", "") : _complaint.Text;
            throw new PanelException(complaint.Length > 0 ? $"{complaint} (exit {status})" : $"exit status {status}")
            {
                Brief = $"{complaint} ({status})".TrimStart(),
            };
        }
    }

    public void Dispose()
    {
        _killing.Dispose();
        Kill();
        OrphanKiller.Remove(_id);
        var done = _spared ? Task.WhenAll(_lingering, _complaints) : Exited;
        done.ContinueWith(_ => Close(), TaskScheduler.Default);
    }

    [LibraryImport("libc", EntryPoint = "kill")]
    private static partial int Signal(int process, int signal);

    // The process itself as well as its group, in case it has not yet made the group.
    private void Kill()
    {
        if (_spared)
        {
            return;
        }

        if (!Exited.IsCompleted)
        {
            _ = Signal(_id, KillSignal);
        }

        _ = Signal(-_id, KillSignal);
    }

    private void Close()
    {
        Output.Dispose();
        _process.StandardError.Dispose();
        _process.Dispose();
    }

    private async Task ReadComplaints()
    {
        var errors = _process.StandardError.BaseStream;
        var buffer = new byte[4096];
        while (await errors.ReadAsync(buffer) is > 0 and var count)
        {
            _complaint.Take(buffer.AsSpan(0, count));

            // A flood is slowed rather than read at the cost of a core.
            await Task.Delay(count == buffer.Length ? 1 : 0);
        }
    }
}
