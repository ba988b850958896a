using CharConsole.Config.Schema;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Hardware;

/// <summary>One kind of input: its keys in [input], and how they are bound. <see cref="InputBinder"/> lists the kinds.</summary>
internal abstract class InputKind
{
    public abstract KindDescriptor Descriptor { get; }

    /// <summary>Adds the inputs to the context's options. It is called only if [input] has the kind's selector.</summary>
    public abstract void Bind(Section input, InputContext context);
}
