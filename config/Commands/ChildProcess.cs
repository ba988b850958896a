using System.Diagnostics;
using System.IO.Pipes;
using Microsoft.Win32.SafeHandles;

namespace CharConsole.Config.Commands;

/// <summary>
/// A running command in a session of its own, so that it can be killed with all its children, even orphans, and can neither
/// read nor scribble on the preview's terminal.
/// </summary>
internal sealed class ChildProcess : IDisposable
{
    // The child enters the folder itself. Starting it there would block the caller for as long as a mount is dead.
    private const string InFolder = """cd -P "$1" && shift && unset OLDPWD && exec "$@" """;

    // A program's last error reaches the pipe before it exits, but a child of its own may hold the pipe open for ever.
    private static readonly TimeSpan ErrorsTimeout = TimeSpan.FromSeconds(2);

    private readonly ProcessGroup _group;
    private readonly bool _isGuarded;
    private readonly CancellationToken _stop;
    private readonly CancellationTokenRegistration _killing;
    private readonly LastLine _lastError = new();
    private readonly PipeDrain _errors;
    private PipeDrain? _drainedOutput;
    private Stream? _output;
    private bool _isSpared;

    private ChildProcess(ProcessStartInfo start, bool isGuarded, CancellationToken stop)
    {
        stop.ThrowIfCancellationRequested();
        _stop = stop;
        _isGuarded = isGuarded;
        _group = ProcessGroup.Start(start, mayOutliveUs: !isGuarded);
        if (isGuarded)
        {
            OrphanKiller.Add(_group.Id);
        }

        _errors = Opening.Guard(this, () => new PipeDrain(_group.Errors, _lastError.Take, isThrottled: true));
        _killing = stop.Register(_group.Kill);
    }

    /// <summary>Its standard output, for a caller that does not use <see cref="DrainOutput"/>.</summary>
    public Stream Output => _output ??= OpenOutput();

    public Task Exited => _group.Exited;

    /// <summary>Starts an action's command. It is left to finish if this process ends, and its children are spared when it exits.</summary>
    /// <param name="command">What to run.</param>
    /// <param name="stop">Kills it, with its children.</param>
    public static ChildProcess Start(Command command, CancellationToken stop) => new(StartInfo(command, null), isGuarded: false, stop);

    /// <summary>Starts a source's command. It is killed, with its children, when this process ends in any way.</summary>
    /// <param name="command">What to run.</param>
    /// <param name="stop">Kills it, with its children.</param>
    /// <param name="starter">A program that makes the session and then becomes the command; setsid unless given.</param>
    public static ChildProcess StartGuarded(Command command, CancellationToken stop, IEnumerable<string>? starter = null) =>
        new(StartInfo(command, starter), isGuarded: true, stop);

    /// <summary>Hands on its standard output without waking the pool. The task ends when the output does.</summary>
    /// <param name="take">Must not block or throw.</param>
    public Task DrainOutput(Action<ReadOnlySpan<byte>> take)
    {
        _drainedOutput = new(_group.Output, take, isThrottled: false);
        return _drainedOutput.Ended;
    }

    /// <summary>Kills it, with its children. Any thread may call this at any time.</summary>
    public void Kill() => _group.Kill();

    /// <summary>Waits for it to exit, kills or spares its children, and throws its last line of standard error if it failed.</summary>
    public async Task EnsureSuccess()
    {
        var status = await _group.Exited.WaitAsync(_stop);
        _stop.ThrowIfCancellationRequested();
        if (_isGuarded)
        {
            _group.Kill();
        }
        else
        {
            _isSpared = true;
            _group.Release();
        }

        if (status != 0)
        {
            await BoundedWait.AtMost(_errors.Ended, ErrorsTimeout, CancellationToken.None);
            throw CommandFailure.Create(_lastError.Text, status);
        }
    }

    public void Dispose()
    {
        // The pipes of spared children are read until they close them.
        _killing.Dispose();
        if (_isSpared)
        {
            return;
        }

        // The orphan killer must forget the id before the id is free.
        _group.Kill();
        OrphanKiller.Remove(_group.Id);
        _group.Release();

        _errors?.Dispose();
        _drainedOutput?.Dispose();
        _output?.Dispose();
        _group.Errors.Dispose();
        _group.Output.Dispose();
    }

    private static ProcessStartInfo StartInfo(Command command, IEnumerable<string>? starter)
    {
        List<string> words = [.. starter ?? ["setsid", "--"], .. command.Arguments.Select(word => word.Replace("\0", ""))];
        var start = new ProcessStartInfo(Command.Shell, ["-c", InFolder, "sh", command.Directory, .. words]);
        start.Environment["VALUE"] = command.Value?.Replace("\0", "");
        foreach (var (name, text) in command.Variables)
        {
            start.Environment[name] = text.Replace("\0", "");
        }

        start.Environment.Remove("NOTIFY_SOCKET");
        return start;
    }

    // The stream takes the descriptor over.
    private AnonymousPipeClientStream OpenOutput()
    {
        ObjectDisposedException.ThrowIf(_group.Output.IsClosed, this);
        var pipe = new SafePipeHandle(_group.Output.DangerousGetHandle(), ownsHandle: true);
        _group.Output.SetHandleAsInvalid();
        return new(PipeDirection.In, pipe);
    }
}
