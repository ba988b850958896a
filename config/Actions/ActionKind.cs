using CharConsole.Config.Schema;
using CharConsole.Config.Templates;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Actions;

/// <summary>One kind of action: its keys, and how they are bound. <see cref="ActionBinder"/> lists the kinds.</summary>
internal abstract class ActionKind
{
    public abstract KindDescriptor Descriptor { get; }

    /// <summary>Binds a table that has this kind's key. A faulty one gives no steps.</summary>
    /// <param name="table">The menu item or the setting.</param>
    /// <param name="context">The file around it.</param>
    /// <param name="edited">The setting whose change it follows, if it does.</param>
    public abstract IEnumerable<ActionStep> Bind(Section table, BindContext context, SettingSymbol? edited);
}
