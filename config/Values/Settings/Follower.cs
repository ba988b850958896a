using System.Diagnostics;
using Fluid.Values;

namespace CharConsole.Config;

/// <summary>A setting's `follow`. After a change it has nothing to say until its sources have had the chance to see that change.</summary>
internal sealed class Follower(string name, Template expression, ValueStore values)
{
    // A device may report its old state once more before it obeys.
    private static readonly TimeSpan TimeToObey = TimeSpan.FromSeconds(5);

    private readonly Computed _computed = new(name, expression, new(values));
    private (long Since, long SinceByPanel, FluidValue Seen)? _hold;

    public Template Expression => expression;

    /// <summary>Whether it is waiting for a new reading.</summary>
    public bool IsHeld => _hold is not null;

    /// <summary>Says that a change has just been applied, or has failed.</summary>
    public void Hold() => _hold = (Stopwatch.GetTimestamp(), values.Time.GetTimestamp(), Evaluate());

    /// <summary>Null while it is held.</summary>
    public FluidValue? Read()
    {
        if (_hold is not var (since, sinceByPanel, seen))
        {
            return Evaluate();
        }

        // Asked before the value is read, or a reading that ended in between would vouch for the one before it.
        var sources = values.Dependencies.Behind([expression]).OfType<Source>().ToList();
        var polled = sources.OfType<PolledSource>().ToList();
        var isFresh = polled.TrueForAll(source => source.GoodSince > since);
        var heard = sources.OfType<TopicSource>().Count(topic => values.Time.GetElapsedTime(sinceByPanel, topic.Heard) >= TimeToObey);
        var value = Evaluate();

        // What is neither polled nor heard from again has no reading to go by, so only a change in it is news.
        var isRead = sources.Count > 0 && polled.Count + heard == sources.Count;
        if (!isFresh || (!isRead && Comparison.AreEqual(value, seen)))
        {
            return null;
        }

        _hold = null;
        return value;
    }

    private FluidValue Evaluate() => _computed.Read(values.Clock);
}
