namespace CharConsole.Tests.SharedSource;

public sealed class SpareThreadTests
{
    private static readonly TimeSpan Limit = TimeSpan.FromSeconds(20);

    [Fact]
    public void Work_runs_on_the_kept_thread_when_that_is_idle() => Eventually.Equal("CharConsole spare", NameOfItsThread);

    [Fact]
    public async Task Work_that_blocks_delays_no_other()
    {
        using var released = new ManualResetEventSlim();
        var wasReleased = false;
        var blocked = SpareThread.Run(() => { wasReleased = released.Wait(Limit); });

        await SpareThread.Run(released.Set);
        await blocked;

        Assert.True(wasReleased);
    }

    [Fact]
    public async Task Asynchronous_work_sees_the_default_scheduler_and_its_failure_reaches_the_caller()
    {
        var error = await Assert.ThrowsAsync<IOException>(() => SpareThread.Run(async () =>
        {
            Assert.Same(TaskScheduler.Default, TaskScheduler.Current);
            await Task.Yield();
            throw new IOException("late");
        }));

        Assert.Equal("late", error.Message);
    }

    private static string NameOfItsThread()
    {
        string name = null;
        SpareThread.Run(() => { name = Thread.CurrentThread.Name; }).Wait();
        return name;
    }
}
