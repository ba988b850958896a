using System.Diagnostics;
using System.IO.Pipes;
using Microsoft.Win32.SafeHandles;

namespace CharConsole.Config.Commands;

/// <summary>
/// A group whose leader .NET starts and reaps, for where a <see cref="SpawnedGroup"/> cannot be. The id is free once the leader is
/// reaped and the group is empty, so from then on the group is signalled only while no process has that id.
/// </summary>
internal sealed class ManagedGroup : ProcessGroup
{
    private readonly Lock _gate = new();
    private readonly Process _process;
    private bool _isReleased;

    private ManagedGroup(Process process)
        : base(process.Id, TakeHandle(process.StandardOutput), TakeHandle(process.StandardError))
    {
        _process = process;
        Exited = AwaitExit();
    }

    public override Task<int> Exited { get; }

    public static ManagedGroup Spawn(ProcessStartInfo start)
    {
        start.RedirectStandardInput = true;
        start.RedirectStandardOutput = true;
        start.RedirectStandardError = true;
        var process = Process.Start(start)!;
        process.StandardInput.Close();
        return new(process);
    }

    public override void Kill()
    {
        lock (_gate)
        {
            if (_isReleased)
            {
                return;
            }

            // The leader goes first, in case it has not yet made the group.
            if (!_process.HasExited)
            {
                KillLeader();
                KillGroup();
            }
            else if (!Directory.Exists($"/proc/{Id}"))
            {
                KillGroup();
            }
        }
    }

    public override void Release()
    {
        lock (_gate)
        {
            _isReleased = true;
        }

        Exited.ContinueWith(_ => _process.Dispose(), TaskScheduler.Default);
    }

    private static SafeFileHandle TakeHandle(StreamReader reader)
    {
        var pipe = ((PipeStream)reader.BaseStream).SafePipeHandle;
        var handle = new SafeFileHandle(pipe.DangerousGetHandle(), ownsHandle: true);
        pipe.SetHandleAsInvalid();
        return handle;
    }

    private async Task<int> AwaitExit()
    {
        await _process.WaitForExitAsync().ConfigureAwait(false);
        return _process.ExitCode;
    }
}
