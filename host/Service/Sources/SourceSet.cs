using CharConsole.Service.Values;

namespace CharConsole.Service.Sources;

/// <summary>The sources that a panel is reading. It belongs to the loop.</summary>
internal sealed class SourceSet(ValueContext context)
{
    private readonly List<Task> _stopping = [];
    private List<SourceReader> _readers = [];

    public ReadTracker Tracker { get; } = new(context);

    /// <summary>Whether each has ended its first reading.</summary>
    public bool HaveAllEnded => _readers.TrueForAll(static reader => reader.HasEndedOnce);

    /// <summary>Makes them these. One that has the same name and identity as before goes on undisturbed.</summary>
    public void Reconcile(IEnumerable<Source> sources)
    {
        var old = _readers.ToDictionary(reader => reader.Name);
        _readers = [];
        foreach (var source in sources)
        {
            if (old.TryGetValue(source.Name, out var reader) && source.Rules.Continues(reader.Rules))
            {
                old.Remove(source.Name);
                reader.Rules = source.Rules;
            }
            else
            {
                reader = Create(source);
            }

            source.Reader = reader;
            _readers.Add(reader);
        }

        _stopping.RemoveAll(task => task.IsCompleted);
        _stopping.AddRange(old.Values.Select(reader => reader.Stop()));
    }

    public void Collect() => _readers.ForEach(static reader => reader.Collect());

    public void StartDue() => _readers.ForEach(static reader => reader.StartIfDue());

    /// <inheritdoc cref="PolledReader.Invalidate"/>
    public void Invalidate(bool afterEdit)
    {
        foreach (var reader in _readers)
        {
            (reader as PolledReader)?.Invalidate(afterEdit);
        }
    }

    /// <summary>Cancels them all, and ends when their code has returned.</summary>
    public Task Stop() => Task.WhenAll([.. _stopping, .. _readers.Select(reader => reader.Stop())]);

    private SourceReader Create(Source source) => source.Rules.Read is null
        ? new StreamingReader(source.Name, source.Rules, context, Tracker)
        : new PolledReader(source.Name, source.Rules, context, Tracker);
}
