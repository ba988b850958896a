using Fluid.Values;

namespace CharConsole.Config;

/// <summary>A value that the menu or `charconsole set` changes. It has its default's type.</summary>
internal sealed class Setting(string name, FluidValue fallback, bool saved) : IValue
{
    public string Name => name;

    public FluidValue Default => fallback;

    public bool IsSaved => saved;

    /// <summary>Null until it has been set, so that it follows a change of the default.</summary>
    public FluidValue? Chosen { get; set; }

    public FluidValue Value => Chosen ?? fallback;

    public string Kind => KindOf(fallback.Type);

    public static string KindOf(FluidValues type) =>
        type switch { FluidValues.Number => "a number", FluidValues.Boolean => "true or false", _ => "text" };

    public FluidValue Read(Clock clock) => Value;

    /// <exception cref="FormatException">The text is not of its type.</exception>
    public FluidValue Parse(string text) => (fallback.Type, text.Trim().ToLowerInvariant()) switch
    {
        (FluidValues.String, _) => Data.Text(text),
        (FluidValues.Boolean, "true" or "on" or "yes" or "1") => BooleanValue.True,
        (FluidValues.Boolean, "false" or "off" or "no" or "0") => BooleanValue.False,
        (FluidValues.Number, var digits) when Numeral.Parse(digits) is { } number => number,
        _ => throw new FormatException($"{name} must be {Kind}, as its default is"),
    };
}
