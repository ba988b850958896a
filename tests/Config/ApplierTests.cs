using CharConsole.Config;

namespace CharConsole.Tests.Config;

public sealed class ApplierTests
{
    [Fact]
    public async Task A_change_that_is_replaced_while_it_waits_does_not_stay_behind_a_slow_action()
    {
        var stop = TestContext.Current.CancellationToken;
        var setting = Toml.Parse("[values]\nlevel = 0").Values.Settings.Single();
        var slow = new TaskCompletionSource();
        var ran = new List<string>();
        setting.ActionFactory = (_, value) => _ =>
        {
            ran.Add(value);
            return slow.Task;
        };
        Task[] changes = [.. Enumerable.Range(1, 3).Select(level => setting.Applier.Change(Data.Number(level))(stop))];

        Eventually.True(() => changes[1].IsCompletedSuccessfully);
        slow.SetResult();
        await Task.WhenAll(changes);
        Assert.Equal(["1", "3"], ran);
    }
}
