namespace CharConsole.Tests;

/// <summary>For what real threads and processes do. The limit only ends a test that would hang; it measures nothing.</summary>
internal static class Eventually
{
    public static void True(Func<bool> condition) => Equal(true, condition);

    public static void Equal<T>(T expected, Func<T> actual)
    {
        for (var deadline = DateTime.UtcNow.AddSeconds(30); ; Thread.Sleep(5))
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
