using CharConsole.Config.Values;
using Fluid;
using Fluid.Values;

namespace CharConsole.Config.Templates;

/// <summary>The filters that a panel has: Fluid's, less some, with its own over them, and each charged for its work.</summary>
internal static class Filters
{
    // They have no use on a display, and some allocate whatever width they are asked for.
    private static readonly string[] Dropped = ["color_", "brightness_", "money", "hmac_", "format_string", "format_number"];

    // Each of these may make several characters of one.
    private static readonly string[] Growing = ["url_encode", "escape", "escape_once", "newline_to_br", "handle", "handleize"];

    // Each of these goes through its text several times, though it may make little.
    private static readonly string[] Slow = ["md5", "sha1", "sha256", "strip_newlines", "strip_html", "truncatewords", "url_decode"];

    public static void AddTo(FilterCollection filters)
    {
        var fluidFilters = filters.ToDictionary();
        foreach (var (name, filter) in fluidFilters)
        {
            filters.Remove(name);
            if (!Dropped.Any(prefix => name.StartsWith(prefix, StringComparison.Ordinal)))
            {
                filters.AddFilter(name, name == "default" ? filter : OnText(name, filter));
            }
        }

        NumberFilters.AddTo(filters);
        ListFilters.AddTo(filters, fluidFilters);
        TextFilters.AddTo(filters);
        TimeFilters.AddTo(filters, fluidFilters);
        foreach (var (name, filter) in filters.ToList())
        {
            filters.AddFilter(name, Charged(filter));
        }
    }

    // Arguments and output are charged here for all. Each filter charges beforehand for its input, and for what would be huge.
    private static FilterDelegate Charged(FilterDelegate filter) => (input, arguments, context) =>
    {
        context.IncrementSteps();
        for (var index = 0; index < arguments.Count; index++)
        {
            WorkBudget.CheckLength(WorkBudget.Of(context).ChargeWhole(arguments.At(index)));
        }

        var output = filter(input, arguments, context).Take();
        if (!ReferenceEquals(output, input))
        {
            var length = output is StringValue ? output.ToStringValue().Length : 0;
            WorkBudget.CheckLength(length);
            WorkBudget.Of(context).Charge(length + (output is ArrayValue list ? list.Values.Count : 0));
        }

        return output;
    };

    // Fluid's filters know only its own number and text types.
    private static FilterDelegate OnText(string name, FilterDelegate filter) => (input, arguments, context) =>
    {
        var budget = WorkBudget.Of(context);
        var length = budget.ChargeWhole(input);
        WorkBudget.CheckLength(length + Enumerable.Range(0, arguments.Count).Sum(index => budget.ChargeWhole(arguments.At(index))) / 2);
        budget.Charge(Growing.Contains(name) ? length * 8 : Slow.Contains(name) ? length * 2 : 0);
        if (name == "replace")
        {
            var places = input.ToStringValue().AsSpan().Count(arguments.At(0).ToStringValue()) + 1L;
            WorkBudget.CheckLength(places * arguments.At(1).ToStringValue().Length);
        }

        return filter(input is Numeral or Secret ? new StringValue(input.ToStringValue()) : input, arguments, context);
    };
}
