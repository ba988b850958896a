using System.Diagnostics;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace CharConsole.Config.Commands;

/// <summary>A child that leads a process group, or is about to. Its standard input is empty.</summary>
internal abstract partial class ProcessGroup
{
    private const int KillSignal = 9;

    /// <param name="id">The child's.</param>
    /// <param name="output">The reading end of its standard output.</param>
    /// <param name="errors">That of its standard error.</param>
    protected ProcessGroup(int id, SafeFileHandle output, SafeFileHandle errors)
    {
        // To kill(2), 0 is this process's own group, and the group of 1 is every process.
        ArgumentOutOfRangeException.ThrowIfLessThan(id, 2);
        Id = id;
        Output = output;
        Errors = errors;
    }

    public int Id { get; }

    /// <summary>The caller closes this pipe.</summary>
    public SafeFileHandle Output { get; }

    /// <summary>The caller closes this pipe.</summary>
    public SafeFileHandle Errors { get; }

    /// <summary>The leader's exit status: 128 more than the signal, if one ended it.</summary>
    public abstract Task<int> Exited { get; }

    /// <param name="start">The program, by its full path, with its arguments and its environment.</param>
    /// <param name="mayOutliveUs">Whether it must survive writing to its pipes after this process has gone.</param>
    public static ProcessGroup Start(ProcessStartInfo start, bool mayOutliveUs)
    {
        Signals.StopIgnoringChildren();

        // As process 1, as in a container, .NET reaps every child, and keeps the status only of those that it started.
        var canReap = Environment.ProcessId != 1;
        return canReap && PosixSpawn.IsSupported ? SpawnedGroup.Spawn(start, mayOutliveUs) : ManagedGroup.Spawn(start);
    }

    /// <summary>Kills the leader and its group. It does nothing once their id could be another process's.</summary>
    public abstract void Kill();

    /// <summary>Gives up the id, now or when the leader exits. Kill does nothing after this.</summary>
    public abstract void Release();

    protected void KillLeader() => _ = Signal(Id, KillSignal);

    protected void KillGroup() => _ = Signal(-Id, KillSignal);

    [LibraryImport("libc", EntryPoint = "kill")]
    private static partial int Signal(int process, int signal);
}
