using CharConsole.Config.Actions;
using CharConsole.Config.Templates;

namespace CharConsole.Config.Menus;

/// <summary>Makes a menu item's <see cref="MenuItem.Subject"/> from the fields of its list's item that its actions name.</summary>
internal static class ItemSubject
{
    /// <summary>Null if they name none.</summary>
    public static Func<object?>? Of(ActionSequence? actions, Scope scope)
    {
        if (actions is not { ItemVariables: { Count: > 0 } names })
        {
            return null;
        }

        return () => string.Join('\0', scope.Variables.Where(variable => names.Contains(variable.Name)));
    }
}
