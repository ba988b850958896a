using CharConsole.Config.Common;
using CharConsole.Config.Schema;
using CharConsole.Config.Templates;
using CharConsole.Config.Toml;
using CharConsole.Config.Values;
using CharConsole.Config.Widgets;
using Fluid.Values;

namespace CharConsole.Config.Binding;

/// <summary>Binds [[alert]].</summary>
internal static class AlertBinder
{
    private const int MaxPriority = 1000;

    public static readonly TableDescriptor Descriptor = new(
        "alert",
        "an alert",
        new("when", KeyType.Expression, "Raised as this becomes true."),
        new("changed", KeyType.Expression, "Raised as this changes."),
        new("rows", RowBinder.RowsType, "From the top.") { IsRequired = true },
        new("show", KeyType.Duration(), "How long; else while it holds, or 2s after a change."),
        new("cooldown", KeyType.Duration(), "The least time between two."),
        new("priority", KeyType.Integer(), "The higher covers the lower.") { Default = 0 });

    /// <summary>Null if it is faulty.</summary>
    public static Func<Scope, Alert>? Bind(Section table, RowBinder rowBinder, Liquid liquid)
    {
        var faults = liquid.Faults;
        var rows = rowBinder.BindFullScreen(table.Required("rows")).Build;
        var when = liquid.Condition(table["when"]);
        var show = faults.Duration(table["show"], Limits.MinInterval);
        var cooldown = faults.Duration(table["cooldown"], TimeSpan.Zero) ?? default;
        var priority = faults.Integer(table["priority"], -MaxPriority, MaxPriority) ?? 0;
        var kind = table.Kind("changed", "when");
        var changed = liquid.Expression(table["changed"]);
        return kind is null ? null : scope =>
        {
            var holds = when(scope);
            var alert = changed is null
                ? new Alert(holds!, rows(scope))
                : Alert.OnChange(() => holds?.Invoke() == false ? null : Comparable(changed.Evaluate(scope)), rows(scope));
            alert.Duration = show ?? alert.Duration;
            alert.Cooldown = cooldown;
            alert.Priority = priority;
            return alert;
        };
    }

    // A value as it stands, for telling whether it has changed.
    private static object? Comparable(FluidValue value) => value switch
    {
        _ when value.IsNil() => null,
        { Type: FluidValues.Number } => value.ToNumberValue(),
        _ => Data.Print(value),
    };
}
