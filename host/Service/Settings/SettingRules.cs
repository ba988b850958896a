using System.Globalization;
using System.Net;
using CharConsole.Service.Values;
using CharConsole.Widgets.Menus;

namespace CharConsole.Service.Settings;

/// <summary>
/// A setting as one description of the panel has it, whatever its C# type. Each value here is a string, a decimal or a boolean.
/// </summary>
/// <param name="Kind">Which of those.</param>
/// <param name="Default">Its value until it is set.</param>
internal sealed record SettingRules(SettingKind Kind, object Default)
{
    private const NumberStyles NumberStyle = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    // Twice the digits that a decimal holds.
    private const int MaxNumberLength = 60;
    private const int MaxListed = 24;

    public decimal? Min { get; init; }

    public decimal? Max { get; init; }

    public decimal? Step { get; init; }

    /// <summary>Whether a whole number is still spelt with a decimal place, so that dividing it in a template drops no remainder.</summary>
    public bool IsDecimal { get; init; }

    /// <summary>The range of its C# type, if that is an integer.</summary>
    public (decimal Min, decimal Max)? IntegerRange { get; init; }

    public bool IsAddress { get; init; }

    /// <summary>Lists all that it may be, on the loop; null if it has no options.</summary>
    public Func<List<object>>? ListOptions { get; init; }

    /// <summary>Whether that list can change.</summary>
    public bool HasChangingOptions { get; init; }

    public bool IsSaved { get; init; }

    public bool IsSecret { get; init; }

    public Func<object, CancellationToken, Task>? Apply { get; init; }

    public TimeSpan TimeLimit { get; init; }

    public Func<object?>? Follow { get; init; }

    public SettingTraits Traits => new(Min, Max, Step, (Default as decimal?)?.Scale ?? 0, IsSecret, TimeLimit);

    public string KindName => Kind switch { SettingKind.Number => "a number", SettingKind.Boolean => "true or false", _ => "text" };

    /// <exception cref="ArgumentException">The type or the default cannot be a setting's.</exception>
    public static SettingRules From<T>(string name, T defaultValue, SettingOptions<T> options)
    {
        if (Nullable.GetUnderlyingType(typeof(T)) is not null)
        {
            throw new ArgumentException($"The setting {name} cannot be nullable, since a setting always has a value.");
        }

        var kind = SettingConverter<T>.Kind ?? throw new ArgumentException(
            $"The setting {name} cannot be a {typeof(T).Name}. Use a number, bool, string, enumeration or IPAddress.");
        var fallback = SettingConverter<T>.ToData(defaultValue) ?? throw new ArgumentException($"The setting {name} needs a default.");
        var listed = options.Options ?? SettingConverter<T>.Members;
        var list = options.OptionsProvider ?? (listed is null ? null : () => listed);
        var rules = new SettingRules(kind, fallback)
        {
            Min = NumberIn(options.GivenMin),
            Max = NumberIn(options.GivenMax),
            Step = NumberIn(options.GivenStep),
            IsDecimal = SettingConverter<T>.IsFloatingPoint || fallback is decimal { Scale: > 0 },
            IntegerRange = SettingConverter<T>.IntegerRange,
            IsAddress = typeof(T) == typeof(IPAddress),
            ListOptions = list is null ? null : () => [.. list().Select(SettingConverter<T>.ToData).OfType<object>()],
            HasChangingOptions = options.OptionsProvider is not null,
            IsSaved = options.IsSaved,
            IsSecret = options.IsSecret,
            Apply = options.Apply is { } apply ? (value, stop) => apply(SettingConverter<T>.FromData(value), stop) : null,
            TimeLimit = options.TimeLimit,
            Follow = options.Follow,
        };
        return rules with { Default = rules.Normalize(fallback) };

        decimal? NumberIn(System.Runtime.CompilerServices.StrongBox<T>? given) => given is null
            ? null
            : SettingConverter<T>.ToData(given.Value!) as decimal?
                ?? throw new ArgumentException($"The setting {name} has a Min, Max or Step that is not a number.");
    }

    /// <summary>Why no panel can have a setting with these rules; null if one can.</summary>
    public string? Fault()
    {
        if (Min > Max)
        {
            return "its Min is over its Max";
        }

        if (Step <= 0)
        {
            return "its Step must be over 0";
        }

        if (TimeLimit <= TimeSpan.Zero && TimeLimit != Timeout.InfiniteTimeSpan)
        {
            return "its TimeLimit must be positive, or Timeout.InfiniteTimeSpan";
        }

        return !HasChangingOptions && Requirement(Default) is { } requirement ? $"its default must be {requirement}" : null;
    }

    /// <summary>Whether a value is of its kind.</summary>
    public bool IsOfKind(object? value) => value?.GetType() == Default.GetType();

    /// <summary>A value's one spelling: a number has no zeros at its end, but for one place if the setting is a decimal.</summary>
    public object Normalize(object value)
    {
        if (value is not decimal number)
        {
            return value;
        }

        while (number.Scale > 0 && decimal.Round(number, number.Scale - 1) == number)
        {
            number = decimal.Round(number, number.Scale - 1);
        }

        // Adding zero also turns -0 into 0.
        return number + (IsDecimal ? 0.0m : 0m);
    }

    /// <summary>Reads text from outside as a value of its kind; null if it is none.</summary>
    public object? Parse(string text)
    {
        var word = text.Trim().ToLowerInvariant();
        return Kind switch
        {
            SettingKind.Text => OutsideText.Clean(text),
            SettingKind.Number => ParseNumber(word),
            _ when word is "true" or "on" or "yes" or "1" => true,
            _ when word is "false" or "off" or "no" or "0" => false,
            _ => null,
        };
    }

    /// <summary>Converts any value, such as a followed one, to its kind; null if that cannot be done. A number may end in %.</summary>
    public object? Coerce(object? value)
    {
        var data = value is IPAddress address ? $"{address}" : PlainData.Convert(value);
        return data switch
        {
            null or IReadOnlyList<object?> or IReadOnlyDictionary<string, object?> => null,
            decimal when Kind == SettingKind.Number => data,
            string text when Kind == SettingKind.Number => Parse(text.Trim().TrimEnd('%')),
            _ => Parse(DataWriter.Format(data)!),
        };
    }

    /// <summary>What a value of its kind must be and is not, such as "at most 100"; null if it will do. For the loop.</summary>
    /// <param name="value">The value.</param>
    /// <param name="ignoresLimits">Whether it may be outside the minimum, the maximum, the step and the options.</param>
    public string? Requirement(object value, bool ignoresLimits = false)
    {
        if (!ignoresLimits && ListOptions?.Invoke() is { } options && !options.Contains(value))
        {
            return OneOf(options);
        }

        return value switch
        {
            decimal number when !ignoresLimits => NumberRequirement(number)?.ToString(CultureInfo.InvariantCulture),
            string text when IsAddress && !IPAddress.TryParse(text, out _) => "an IP address",
            _ => null,
        };
    }

    /// <summary>A value from before a reload or a restart; null if these rules no longer allow it. A followed one is simply true.</summary>
    public object? KeepIfAllowed(object? value)
    {
        if (value is null || !IsOfKind(value))
        {
            return null;
        }

        return Follow is not null || HasChangingOptions || Requirement(value) is null ? Normalize(value) : null;
    }

    private static decimal? ParseNumber(string text) =>
        text.Length <= MaxNumberLength && decimal.TryParse(text, NumberStyle, CultureInfo.InvariantCulture, out var number) ? number : null;

    private static string OneOf(List<object> options)
    {
        if (options.Count == 0)
        {
            return "one of its options, and it has none";
        }

        var listed = string.Join(", ", options.Take(MaxListed).Select(DataWriter.Format));
        return $"one of {listed}{(options.Count > MaxListed ? ", …" : "")}";
    }

    private FormattableString? NumberRequirement(decimal number)
    {
        var min = Min ?? IntegerRange?.Min;
        var max = Max ?? IntegerRange?.Max;
        var origin = Min ?? 0;
        return number switch
        {
            _ when (number < min || number > max) && Min is not null && Max is not null => (FormattableString)$"from {min} to {max}",
            _ when number < min => $"at least {min}",
            _ when number > max => $"at most {max}",
            _ when IntegerRange is not null && !decimal.IsInteger(number) => $"a whole number",
            _ when Step is { } step && number != Max && (number % step - origin % step) % step != 0 => $"in steps of {step} from {origin}",
            _ => null,
        };
    }
}
