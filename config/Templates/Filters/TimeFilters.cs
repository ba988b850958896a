using System.Globalization;
using System.Text.RegularExpressions;
using CharConsole.Config.Values;
using Fluid;
using Fluid.Values;

namespace CharConsole.Config.Templates;

/// <summary>Reads a time for the filters that take one. An epoch or UTC is put in the panel's zone; a written offset is kept.</summary>
internal static partial class TimeFilters
{
    // In seconds this is the year 5138, and in milliseconds 1973.
    private const decimal MinMilliseconds = 1e11m;
    private const decimal MaxMilliseconds = 1e14m;

    // Shorter digits in quotes are a year.
    private const int MinEpochLength = 5;
    private const int MaxTimeLength = 100;
    private const int Months = 12;

    // The most that a directive makes with no width: %c, in a language with long names.
    private const int MaxDirectiveLength = 64;

    public static void AddTo(FilterCollection filters, IReadOnlyDictionary<string, FilterDelegate> fluidFilters)
    {
        foreach (var name in (string[])["date", "format_date", "time_zone"])
        {
            filters.AddFilter(name, (input, arguments, context) =>
            {
                var length = MaxLength(TextFilters.Read(arguments.At(0), context));
                WorkBudget.CheckLength(length);
                WorkBudget.Of(context).Charge(length + (input is DateTimeValue ? 0 : MaxTimeLength * WorkBudget.Item));
                return Read(input, context) is { } time
                    ? fluidFilters[name](new DateTimeValue(time), arguments, context)
                    : NilValue.Instance;
            });
        }
    }

    // A directive is a percent sign, then flags and a width, then a letter. This runs for each frame of a clock, so it allocates nothing.
    private static long MaxLength(string format)
    {
        long length = format.Length;
        for (var start = format.IndexOf('%'); start >= 0; start = format.IndexOf('%', start + 1))
        {
            length += MaxDirectiveLength + Width(format.AsSpan(start + 1));
        }

        return length;
    }

    private static long Width(ReadOnlySpan<char> directive)
    {
        var width = 0L;
        foreach (var character in directive)
        {
            if (char.IsAsciiDigit(character))
            {
                width = Math.Min(width * 10 + character - '0', int.MaxValue);
            }
            else if (character is not ('-' or '^' or '_' or ':'))
            {
                break;
            }
        }

        return width;
    }

    private static DateTimeOffset? Read(FluidValue input, TemplateContext context)
    {
        if (input is not StringValue)
        {
            return input.Type == FluidValues.Number ? Epoch(input.ToNumberValue(), context) : input.ToObjectValue() as DateTimeOffset?;
        }

        var text = input.ToStringValue().AsSpan().Trim();
        var epoch = text.Length >= MinEpochLength ? Numeral.Parse(text) : null;
        return epoch is not null ? Epoch(epoch.ToNumberValue(), context) : text.Length > MaxTimeLength ? null : Parse($"{text}", context);
    }

    private static DateTimeOffset? Epoch(decimal number, TemplateContext context)
    {
        var milliseconds = Math.Abs(number) < MinMilliseconds ? number * 1000 : number;
        return milliseconds is < -MaxMilliseconds / 2 or > MaxMilliseconds
            ? null
            : TimeZoneInfo.ConvertTime(DateTimeOffset.FromUnixTimeMilliseconds((long)milliseconds), context.TimeZone);
    }

    private static DateTimeOffset? Parse(string text, TemplateContext context)
    {
        var plain = Utc().Replace(YearLast().Replace(text, MonthFirst), "Z");
        if (!new StringValue(plain).TryGetDateTimeInput(context, out var time))
        {
            return null;
        }

        return plain.EndsWith('Z') ? TimeZoneInfo.ConvertTime(time, context.TimeZone) : time;
    }

    private static string MonthFirst(Match date)
    {
        var first = int.Parse(date.Groups[1].ValueSpan, CultureInfo.InvariantCulture);
        var second = int.Parse(date.Groups[3].ValueSpan, CultureInfo.InvariantCulture);
        var year = date.Groups[4].Value;
        return first != second && second <= Months && (first <= Months || year.Length == 2)
            ? throw new PanelException($"{date.Value} has two meanings; have it written with the year first, as in 2026-04-03")
            : string.Create(CultureInfo.InvariantCulture, $"{Math.Min(first, second)}/{Math.Max(first, second)}/{year}").TrimEnd('/');
    }

    [GeneratedRegex(@"(?<![0-9:/.-])([0-9]{1,2})([/.-])([0-9]{1,2})(?:\2([0-9]{4}|[0-9]{2}))?(?![0-9:/-])")]
    private static partial Regex YearLast();

    [GeneratedRegex(@"(?<=[0-9]) ?(?:z|UTC|GMT)\z", RegexOptions.IgnoreCase)]
    private static partial Regex Utc();
}
