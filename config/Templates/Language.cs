using System.Globalization;

namespace CharConsole.Config.Templates;

/// <summary>The words of [words] that filters and failures use.</summary>
internal sealed record Language
{
    /// <summary>The invariant one, but for the names of days and months.</summary>
    public CultureInfo Culture { get; init; } = CultureInfo.InvariantCulture;

    /// <summary>After days, hours, minutes and seconds.</summary>
    public string[] TimeUnits { get; init; } = ["d", "h", "m", "s"];

    /// <summary>If not, the glass gets only those parts of a failure's cause that are not the product's own sentences.</summary>
    public bool IsEnglish { get; init; } = true;
}
