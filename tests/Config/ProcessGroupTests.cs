using System.Diagnostics;
using CharConsole.Config.Commands;

namespace CharConsole.Tests.Config;

/// <summary>Each way of starting a child and waiting for it, with real processes.</summary>
public sealed class ProcessGroupTests
{
    private static readonly TimeSpan Limit = TimeSpan.FromSeconds(20);

    public static TheoryData<string> Ways => ["pidfd", "thread", "managed"];

    [Theory]
    [MemberData(nameof(Ways))]
    public async Task It_gives_the_status_and_both_outputs_and_has_no_input(string way)
    {
        var group = Start(way, "cat; echo out; echo error >&2; exit 3");

        Assert.Equal(3, await ExitOf(group));
        Assert.Equal(("out", "error"), (FirstLine(group.Output), FirstLine(group.Errors)));
        Close(group);
    }

    [Theory]
    [MemberData(nameof(Ways))]
    public async Task One_that_is_killed_at_once_ends_by_the_signal(string way)
    {
        var group = Start(way, "exec sleep 1000");
        group.Kill();

        Assert.Equal(128 + 9, await ExitOf(group));
        Close(group);
    }

    [Theory]
    [MemberData(nameof(Ways))]
    public async Task Children_are_killed_after_their_leader_has_exited(string way)
    {
        var group = Start(way, "sleep 1000 & echo $!");
        var child = FirstLine(group.Output);
        await ExitOf(group);
        Assert.True(IsAlive(child));

        group.Kill();

        Eventually.True(() => !IsAlive(child));
        Close(group);
    }

    [Theory]
    [MemberData(nameof(Ways))]
    public async Task A_released_group_is_never_signalled_and_leaves_no_zombie(string way)
    {
        var group = Start(way, "sleep 0.3; exit 4");
        group.Release();
        group.Kill();

        Assert.Equal(4, await ExitOf(group));
        Assert.False(Directory.Exists($"/proc/{group.Id}"));
        Close(group);
    }

    [Theory]
    [InlineData("pidfd")]
    [InlineData("thread")]
    public async Task The_id_of_an_exited_leader_stays_taken_until_it_is_released(string way)
    {
        var group = Start(way, "exit 0");
        await ExitOf(group);
        Assert.Contains("zombie", File.ReadAllText($"/proc/{group.Id}/status"));

        Close(group);

        Assert.False(Directory.Exists($"/proc/{group.Id}"));
    }

    internal static bool IsAlive(string id)
    {
        try
        {
            return !File.ReadAllText($"/proc/{id}/status").Contains("zombie");
        }
        catch (IOException)
        {
            return false;
        }
    }

    private static ProcessGroup Start(string way, string script)
    {
        var start = new ProcessStartInfo("/bin/sh", ["-c", "exec setsid /bin/sh -c \"$0\"", script]);
        return way == "managed" ? ManagedGroup.Spawn(start) : SpawnedGroup.Spawn(start, mayOutliveUs: false, usesPidfd: way == "pidfd");
    }

    private static Task<int> ExitOf(ProcessGroup group) => group.Exited.WaitAsync(Limit, TestContext.Current.CancellationToken);

    private static string FirstLine(Microsoft.Win32.SafeHandles.SafeFileHandle pipe)
    {
        using var reader = new StreamReader(new FileStream(pipe, FileAccess.Read));
        return reader.ReadLine();
    }

    private static void Close(ProcessGroup group)
    {
        group.Release();
        group.Output.Dispose();
        group.Errors.Dispose();
    }
}
