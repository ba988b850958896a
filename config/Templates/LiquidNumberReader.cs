using CharConsole.Config.Toml;
using CharConsole.Config.Values;
using Fluid.Values;

namespace CharConsole.Config.Templates;

/// <summary>Reads a TOML number as a Liquid one.</summary>
internal static class LiquidNumberReader
{
    /// <summary>A number for templates, in which 21.0 is a decimal and 21 is not.</summary>
    public static FluidValue LiquidNumber(this Diagnostics faults, Node node)
    {
        var number = faults.Number(node) ?? 0;
        return node.Value is double ? Data.Decimal(number) : NumberValue.Create(number);
    }
}
