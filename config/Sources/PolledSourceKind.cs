using CharConsole.Config.Common;
using CharConsole.Config.Schema;
using CharConsole.Config.Templates;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Sources;

/// <summary>Makes one reading, off the loop, and gives its output.</summary>
internal delegate Task<string> OutputReader(CancellationToken stop);

/// <summary>A kind of source that is read at intervals, and gives a text each time.</summary>
/// <param name="selector">The key that selects it.</param>
/// <param name="keys">Any further keys of its own.</param>
internal abstract class PolledSourceKind(KeyDescriptor selector, params KeyDescriptor[] keys) : SourceKind
{
    private static readonly KeyDescriptor Every =
        new("every", KeyType.DurationOrNever(Limits.MinInterval), "5s unless set; false to read only at the start and when asked.")
        {
            Default = "5s",
        };

    public sealed override KindDescriptor Descriptor { get; } = new(selector, [Every, .. SourceKeys.Common, .. keys]);

    public sealed override SourceFactory Bind(Section table, BindContext context)
    {
        var every = table.Duration(Every)!.Value;
        var createReader = BindReader(table[selector]!, table, context);
        return source => source.AddPolled(createReader(source), every);
    }

    /// <summary>Binds the kind's own keys.</summary>
    /// <param name="node">The selector's value.</param>
    /// <param name="table">The whole source.</param>
    /// <param name="context">The file around it.</param>
    protected abstract Func<SourceInstance, OutputReader> BindReader(Node node, Section table, BindContext context);
}
