using CharConsole.Config.Common;
using CharConsole.Config.Schema;
using CharConsole.Config.Templates;
using CharConsole.Config.Toml;
using CharConsole.Config.Values;
using Fluid.Values;

namespace CharConsole.Config.Settings;

/// <summary>The `options` of a setting or a choice: a list of the setting's type, or an expression.</summary>
/// <param name="Written">The list; null if it is an expression.</param>
/// <param name="Expression">The expression; null if it is a list.</param>
internal sealed record OptionList(List<object>? Written, Template? Expression)
{
    public static readonly KeyType Type = KeyType.AnyOf(KeyType.ListOf(KeyType.Scalar, 1), KeyType.Text);

    /// <summary>Null if there are none, or they are faulty.</summary>
    public static OptionList? Bind(Node? node, SettingSymbol? setting, BindContext context)
    {
        var faults = context.Faults;
        if (node?.Value is string)
        {
            var expression = context.Liquid.Expression(node);
            if (expression is not null)
            {
                setting?.OptionLists.Add(expression);
            }

            return new(null, expression);
        }

        var options = faults.List(node)?.ConvertAll(object (option) => setting?.Prototype.Kind switch
        {
            SettingKind.Number => faults.LiquidNumber(option).ToNumberValue(),
            SettingKind.Boolean => faults.Flag(option) ?? false,
            SettingKind.Text => faults.Text(option) ?? "",
            _ => "",
        });
        if (options is [])
        {
            faults.Add(node!.At, "options needs at least one");
        }

        return options is null or [] ? null : new(options, null);
    }

    public static IEnumerable<FluidValue> Evaluate(Template expression, Scope scope) => Data.Items(expression.Evaluate(scope));

    /// <summary>Items that are not of the setting's type are left out.</summary>
    public static List<T> Convert<T>(IEnumerable<FluidValue> items, Setting<T> setting)
    {
        var options = new List<T>();
        foreach (var item in items.TakeWhile(_ => options.Count < Limits.Pages))
        {
            if (setting.TryConvert(PlainValues.ToPlain(item), out var option))
            {
                options.Add(option);
            }
        }

        return options;
    }

    public List<T> Read<T>(Scope scope, Setting<T> setting) =>
        Written?.Cast<T>().ToList() ?? Convert(Evaluate(Expression!, scope), setting);
}
