using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using CharConsole.Mqtt.Connection;

namespace CharConsole.Mqtt.Sources;

/// <summary>
/// A panel's sources that read topics. Each has an inbox, which is subscribed from the moment that its description is loaded and not
/// from when its stream happens to start. A panel that says it is online has therefore subscribed to all of them.
/// </summary>
internal sealed class TopicSources(TimeProvider time, Action<string, string> logFault)
{
    // The table is weak because a description may fail, and then is never loaded.
    private readonly ConditionalWeakTable<PanelValue, Declaration> _declared = [];
    private Dictionary<string, Declaration> _loaded = [];

    /// <summary>Adds a source to a description.</summary>
    /// <param name="panel">The description.</param>
    /// <param name="broker">The broker for a single reading; null if there is none.</param>
    /// <param name="name">The source's name.</param>
    /// <param name="filter">Its topic filter.</param>
    /// <param name="options">Its rules.</param>
    public Source<T> Add<[DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicProperties)] T>(
        PanelOptions panel, Broker? broker, string name, string filter, MqttSourceOptions<T> options)
    {
        if (Fault(filter, options) is { } fault)
        {
            throw new ArgumentException($"The source {name} cannot be added: {fault}.");
        }

        var declaration = new Declaration((typeof(T), filter, options.Silence, options.Keep, options.Identity), new(filter));
        var rules = new SourceOptions<T> { Identity = declaration.Identity, ToData = options.ToData, Shape = options.Shape };
        var source = panel.AddStream(name, Run, rules);
        _declared.Add(source, declaration);
        return source;

        Task Run(SourceWriter<T> writer, CancellationToken stop)
        {
            var reader = new TopicReader<T>(declaration.Inbox, options, writer, cause => logFault(name, cause));
            writer.Report(default, BrokerClient.NotConnected);
            if (!writer.IsSingleReading)
            {
                return Task.Run(() => reader.Follow(time, stop), stop);
            }

            return broker is null ? Task.CompletedTask : Task.Run(() => reader.ReadOnce(broker, time, stop), stop);
        }
    }

    /// <summary>On the panel's thread, as a description is loaded: returns the subscribers of its sources.</summary>
    public List<Subscriber> Load(PanelValues values)
    {
        var loaded = new Dictionary<string, Declaration>();
        foreach (var value in values.All)
        {
            if (!_declared.TryGetValue(value, out var declaration))
            {
                continue;
            }

            // The core keeps a stream running if its identity is unchanged, and that stream reads the old inbox.
            if (_loaded.GetValueOrDefault(value.Name) is { } old && old.Identity.Equals(declaration.Identity))
            {
                declaration.Inbox = old.Inbox;
            }

            loaded[value.Name] = declaration;
        }

        _loaded = loaded;
        return [.. loaded.Values.Select(declaration => declaration.Inbox.Subscriber)];
    }

    private static string? Fault<T>(string filter, MqttSourceOptions<T> options) => Topics.FilterFault(filter) ?? options switch
    {
        _ when default(T) is not null => $"make its type {typeof(T).Name}? so that it can have no value",
        { Parse: null } => "it needs Parse",
        { Combine: null } when Topics.HasWildcard(filter) => "a filter with a wildcard needs Combine",
        { Silence: { } silence } when silence <= TimeSpan.Zero || silence > Durations.Max => "Silence must be positive and at most 49 days",
        { Keep: var keep } when keep != Timeout.InfiniteTimeSpan && (keep < TimeSpan.Zero || keep > Durations.Max) =>
            "Keep must be from 0 to 49 days, or Timeout.InfiniteTimeSpan",
        _ => null,
    };

    /// <summary>One source of one description.</summary>
    private sealed class Declaration(object identity, TopicInbox inbox)
    {
        public object Identity => identity;

        public TopicInbox Inbox { get; set; } = inbox;
    }
}
