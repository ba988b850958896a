using System.Globalization;
using Fluid.Values;

namespace CharConsole.Config;

/// <summary>What a user may change a setting to.</summary>
internal sealed record Bounds(decimal? Min = null, decimal? Max = null, decimal? Step = null)
{
    private const int MaxListed = 24;

    /// <summary>Read on the loop, since they may come from an expression.</summary>
    public Func<List<FluidValue>>? Options { get; init; }

    /// <summary>Whether the options are written out, and so known before the panel runs.</summary>
    public bool AreFixed { get; init; } = true;

    /// <summary>What the value must be and is not, such as "at most 100"; null if it will do.</summary>
    public string? Fault(FluidValue value)
    {
        if (Options?.Invoke() is { } options && !options.Exists(option => Comparison.AreEqual(option, value)))
        {
            var listed = string.Join(", ", options.Take(MaxListed).Select(Data.Print));
            return options is [] ? "one of its options, and it has none" : $"one of {listed}{(options.Count > MaxListed ? ", …" : "")}";
        }

        var number = value.Type == FluidValues.Number ? value.ToNumberValue() : default(decimal?);
        FormattableString? fault = number switch
        {
            _ when (number < Min || number > Max) && Min is not null && Max is not null => (FormattableString)$"from {Min} to {Max}",
            _ when number < Min => $"at least {Min}",
            _ when number > Max => $"at most {Max}",
            _ when number != Max && (number % Step - (Min ?? 0) % Step) % Step is not (null or 0) => $"in steps of {Step} from {Min ?? 0}",
            _ => null,
        };
        return fault?.ToString(CultureInfo.InvariantCulture);
    }
}
