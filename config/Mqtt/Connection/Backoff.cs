namespace CharConsole.Config;

/// <summary>The waits between attempts to connect. Each is drawn at random, so that a building's panels do not come back at once.</summary>
internal sealed class Backoff(Random random)
{
    private static readonly TimeSpan First = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan Longest = TimeSpan.FromSeconds(20);

    private TimeSpan _most = First;

    /// <param name="lasted">How long the last connection did. One that is thrown off at once is no success.</param>
    public TimeSpan Next(TimeSpan lasted)
    {
        var most = lasted > Longest ? First : _most;
        _most = most * 2 < Longest ? most * 2 : Longest;
        return most * (1 + random.NextDouble()) / 2;
    }
}
