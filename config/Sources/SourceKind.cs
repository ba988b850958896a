using CharConsole.Config.Schema;
using CharConsole.Config.Templates;
using CharConsole.Config.Toml;
using Fluid.Values;

namespace CharConsole.Config.Sources;

/// <summary>Adds a bound source to a panel's options.</summary>
internal delegate Source<FluidValue> SourceFactory(SourceInstance source);

/// <summary>One kind of source: its keys, and how they are bound. <see cref="SourceBinder"/> lists the kinds.</summary>
internal abstract class SourceKind
{
    public abstract KindDescriptor Descriptor { get; }

    /// <summary>Whether each reading is the whole value, so that `type` and `columns` tell its shape.</summary>
    public virtual bool HasOneOutput(Section table) => true;

    /// <summary>
    /// Binds the keys of <see cref="Descriptor"/>, but for the <see cref="SourceKeys.Common"/> ones. Any value may be named.
    /// </summary>
    public abstract SourceFactory Bind(Section table, BindContext context);
}
