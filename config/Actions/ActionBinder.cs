using CharConsole.Config.Schema;
using CharConsole.Config.Templates;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Actions;

/// <summary>Binds what an item or a setting does.</summary>
internal static class ActionBinder
{
    /// <summary>A setting or an item may have several of these, which run in this order.</summary>
    private static readonly ActionKind[] Kinds =
        [new SetActionKind(), new RunActionKind(), new PostActionKind(), new PublishActionKind(), new CallActionKind()];

    public static readonly KindDescriptor[] Descriptors = Array.ConvertAll(Kinds, kind => kind.Descriptor);

    /// <summary>The keys of all kinds.</summary>
    public static readonly KeyDescriptor[] Keys = [.. Descriptors.SelectMany(kind => kind.Keys)];

    /// <summary>Null if it does nothing.</summary>
    /// <param name="table">The item or the setting.</param>
    /// <param name="context">The file around it.</param>
    /// <param name="edited">The setting whose change it follows, if it does.</param>
    public static ActionSequence? Bind(Section table, BindContext context, SettingSymbol? edited)
    {
        var templates = new List<Template>();
        var collecting = context.CollectingInto(templates);
        var kinds = Kinds.Where(kind => table.Has(kind.Descriptor.Name));
        List<ActionStep> steps = [.. kinds.SelectMany(kind => kind.Bind(table, collecting, edited))];
        var fields = templates.SelectMany(template => template.ItemFields).Where(use => use.Field is not (null or ""));
        var variables = fields.Select(use => Scope.VariableName(use.Name, use.Field)).Concat(steps.SelectMany(step => step.Variables));
        return steps is [] ? null : new(steps, edited, [.. variables]);
    }

    /// <summary>The setting that a key names; null, after saying why, if there is none.</summary>
    public static SettingSymbol? FindSetting(string name, Position at, string key, BindContext context)
    {
        var found = context.Symbols.Find(name);
        if (found is null)
        {
            var hint = Spelling.Hint(name, context.Symbols.Settings.Select(known => known.Name));
            context.Faults.Add(at, $"\"{name}\" is not a setting in [values]; {hint}");
        }
        else if (found is not SettingSymbol)
        {
            context.Faults.Add(at, $"{name} cannot be edited; {key} needs a setting, which is a value with a default");
        }

        return found as SettingSymbol;
    }
}
