using CharConsole.Config.Schema;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Hardware;

/// <summary>One kind of bus: its keys in [display], and how they are bound. <see cref="BusBinder"/> lists the kinds.</summary>
internal abstract class BusKind
{
    public abstract KindDescriptor Descriptor { get; }

    /// <summary>The keys of its `pins` table, if it has one.</summary>
    public virtual KeyDescriptor[] PinKeys => [];

    /// <summary>
    /// A bus of this kind with valid pins, which shows whether the controller has this port when the file's own pins are faulty.
    /// Null to skip that check.
    /// </summary>
    public virtual Bus? Example => null;

    /// <summary>Binds the keys of <see cref="Descriptor"/>. A faulty key is reported, and still gives a bus.</summary>
    public abstract Bus Bind(Section display, BusContext context);
}
