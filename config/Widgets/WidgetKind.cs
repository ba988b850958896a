using CharConsole.Config.Schema;
using CharConsole.Config.Templates;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Widgets;

/// <summary>One kind of widget: its keys, and how they are bound. <see cref="RowBinder"/> lists the kinds.</summary>
internal abstract class WidgetKind
{
    public abstract KindDescriptor Descriptor { get; }

    /// <summary>Binds the keys of <see cref="Descriptor"/>. The caller applies those that every widget has.</summary>
    public abstract BoundWidget Bind(Section widget, WidgetContext context);
}

/// <summary>What a kind of widget may need besides its own keys.</summary>
/// <param name="liquid">Binds templates and expressions.</param>
/// <param name="rows">Binds the widgets within it.</param>
/// <param name="height">The widget's own height, if it gives one.</param>
internal sealed class WidgetContext(Liquid liquid, RowBinder rows, int? height)
{
    public Liquid Liquid => liquid;

    public RowBinder Rows => rows;

    public int? Height => height;
}
