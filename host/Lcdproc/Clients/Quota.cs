namespace CharConsole.Lcdproc;

/// <summary>How much of one thing a client has, against its limit.</summary>
internal sealed class Quota(int most, string things)
{
    private int _used;

    /// <summary>Refuses if it could not have so much more.</summary>
    public void Check(int more)
    {
        if (_used + more > most)
        {
            throw new RefusalException($"A client may have at most {most} {things}");
        }
    }

    /// <param name="more">Negative to give some back.</param>
    public void Take(int more)
    {
        Check(more);
        _used += more;
    }
}
