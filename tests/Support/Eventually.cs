namespace CharConsole.Tests;

/// <summary>For what real threads and processes do. The limit only ends a test that would hang; it measures nothing.</summary>
internal static class Eventually
{
    // tests/Mutants shortens it, since there many a test is meant to fail.
    private static readonly int Patience = int.Parse(Environment.GetEnvironmentVariable("TEST_PATIENCE_SECONDS") ?? "30", null);

    public static void True(Func<bool> condition) => Equal(true, condition);

    public static void Equal<T>(T expected, Func<T> actual)
    {
        for (var deadline = DateTime.UtcNow.AddSeconds(Patience); ; Thread.Sleep(5))
        {
            if (Record.Exception(() => Assert.Equal(expected, actual())) is not { } failure)
            {
                return;
            }

            if (DateTime.UtcNow > deadline)
            {
                throw failure;
            }
        }
    }
}
