using CharConsole.Devices.Boards;

namespace CharConsole.Devices.Inputs;

/// <summary>The decoders of one chip's switches, which see every edge at the time that it happened.</summary>
internal sealed class KeyDecoderGroup(IKeyDecoder[] decoders, KeyReporter keys)
{
    public void Change(LineEdge edge)
    {
        var time = keys.Elapsed(edge.Timestamp);

        // What fell due before this edge comes first, whichever decoder's it is.
        Poll(edge.Timestamp);
        foreach (var decoder in decoders)
        {
            decoder.Change(edge.Line, edge.IsClosed, time, keys);
        }
    }

    /// <summary>Reports whatever has fallen due. Returns how long until more does; null for not before an edge.</summary>
    /// <param name="timestamp">A time up to which it has had every edge.</param>
    public TimeSpan? Poll(long timestamp)
    {
        var time = keys.Elapsed(timestamp);
        TimeSpan? next = null;
        foreach (var decoder in decoders)
        {
            if (decoder.Poll(time, keys) is { } due && !(next < due))
            {
                next = due;
            }
        }

        return next - time;
    }
}
