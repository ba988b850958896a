namespace CharConsole.Lcdproc.Protocol;

/// <summary>How much of one thing a client has, against its limit.</summary>
internal sealed class Quota(int limit, string unit)
{
    private int _used;

    /// <summary>Refuses if it could not have so much more.</summary>
    public void Check(int more)
    {
        if (_used + more > limit)
        {
            throw new CommandException($"A client may have at most {limit} {unit}");
        }
    }

    /// <param name="more">Negative to give some back.</param>
    public void Add(int more)
    {
        Check(more);
        _used += more;
    }
}
