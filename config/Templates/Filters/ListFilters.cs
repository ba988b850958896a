using CharConsole.Config.Values;
using Fluid;
using Fluid.Values;

namespace CharConsole.Config.Templates;

/// <summary>Filters on lists. Each gives nil for nil, takes anything else as a list of one, and is no worse than n log n.</summary>
internal static class ListFilters
{
    // Times the cost of going through it once.
    private const int SortingCost = 4;

    private delegate FluidValue ListFilter(IReadOnlyList<FluidValue> items, FilterArguments arguments, TemplateContext context);

    public static void AddTo(FilterCollection filters, IReadOnlyDictionary<string, FilterDelegate> fluidFilters)
    {
        Add("where", (items, arguments, context) => List(items.Where(item => Matches(item, arguments, context))));
        Add("reject", (items, arguments, context) => List(items.Where(item => !Matches(item, arguments, context))));
        Add("has", (items, arguments, context) => BooleanValue.Create(IndexOf(items, arguments, context) >= 0));
        Add("find", (items, arguments, context) => items.ElementAtOrDefault(IndexOf(items, arguments, context)) ?? NilValue.Instance);
        Add("find_index", (items, arguments, context) => Data.Number(IndexOf(items, arguments, context) is >= 0 and var at ? at : null));
        Add("map", (items, arguments, context) => List(items.Select(item => Pick(item, arguments, context))));
        Add("compact", (items, arguments, context) => List(items.Where(item => !Pick(item, arguments, context).IsNil())));
        Add("uniq", (items, arguments, context) => List(items.DistinctBy(item => KeyOf(Pick(item, arguments, context), context))));
        Add("reverse", (items, _, _) => List(items.Reverse()));
        Add("sort", (items, arguments, context) => Sort(items, arguments, context, StringComparer.Ordinal));
        Add("sort_natural", (items, arguments, context) => Sort(items, arguments, context, StringComparer.OrdinalIgnoreCase));
        Add("sum", Sum);
        Add("join", Join);
        filters.AddFilter("concat", (input, other, context) =>
            List(Flat([.. Items(input, context), .. Items(other.At(0), context)], context)));
        filters.AddFilter("size", (input, _, _) => Data.Number(Size(input)));
        filters.AddFilter("first", (input, _, context) => End(input is Fields ? List(input.Enumerate(context).Take(1)) : input, 0));
        filters.AddFilter("last", (input, _, _) => End(input, ^1));
        filters.AddFilter("slice", (input, arguments, context) =>
            fluidFilters["slice"](input is Numeral or Secret ? new StringValue(input.ToStringValue()) : input, arguments, context));

        void Add(string name, ListFilter filter) => filters.AddFilter(name, (input, arguments, context) =>
            input.IsNil() ? input : filter(Items(input, context, asPairs: name == "sort"), arguments, context));
    }

    private static ArrayValue List(IEnumerable<FluidValue> items) => new([.. items]);

    private static IReadOnlyList<FluidValue> Items(FluidValue input, TemplateContext context, bool asPairs = false)
    {
        var items = input switch
        {
            ArrayValue list => list.Values,
            Fields when asPairs => [.. input.Enumerate(context)],
            _ => input.IsNil() ? [] : [input],
        };
        WorkBudget.Of(context).Charge(items.Count * (long)WorkBudget.Item);
        return items;
    }

    private static IEnumerable<FluidValue> Flat(IReadOnlyList<FluidValue> items, TemplateContext context) =>
        items.SelectMany(item => item is ArrayValue ? Flat(Items(item, context), context) : [item]);

    private static decimal Size(FluidValue input) => input switch
    {
        ArrayValue list => list.Values.Count,
        Fields fields => fields.Names.Count(),
        _ => input is StringValue or Numeral or Secret ? input.ToStringValue().Length : 0,
    };

    private static FluidValue End(FluidValue input, Index end) => input switch
    {
        ArrayValue { Values: [_, ..] items } => items[end],
        StringValue or Numeral when input.ToStringValue() is [_, ..] text => new StringValue($"{text[end]}"),
        _ => NilValue.Instance,
    };

    // The item itself, if no field is named.
    private static FluidValue Pick(FluidValue item, FilterArguments arguments, TemplateContext context)
    {
        var field = arguments.At(0);
        return field.IsNil() ? item : item.GetValueAsync(TextFilters.Read(field, context), context).AsTask().Result;
    }

    // With no value to match, the field must be true. As in Liquid, a text or a number has itself, or a part of itself, as a field.
    private static bool Matches(FluidValue item, FilterArguments arguments, TemplateContext context)
    {
        var field = arguments.At(0);
        var found = field.IsNil() ? field : Pick(item, arguments, context);
        if (found.IsNil() && item is not (Fields or ArrayValue) && !field.IsNil())
        {
            var isPart = item is StringValue && TextFilters.Read(item, context).Contains(field.ToStringValue(), StringComparison.Ordinal);
            found = isPart || Data.AreEqual(item, field) ? field : found;
        }

        var wanted = arguments.At(1);
        WorkBudget.Of(context).Charge(WorkBudget.Item);
        WorkBudget.Of(context).ChargeWhole(wanted);
        return wanted.IsNil() ? found.ToBooleanValue() : Data.AreEqual(found, wanted);
    }

    private static int IndexOf(IReadOnlyList<FluidValue> items, FilterArguments arguments, TemplateContext context) =>
        Enumerable.Range(0, items.Count).FirstOrDefault(index => Matches(items[index], arguments, context), -1);

    private static (FluidValues Type, decimal Number, string Text) KeyOf(FluidValue value, TemplateContext context)
    {
        WorkBudget.Of(context).Charge(WorkBudget.Of(context).ChargeWhole(value) + WorkBudget.Item);
        return value.Type == FluidValues.Number ? (value.Type, value.ToNumberValue(), "") : (value.Type, 0, Data.Print(value));
    }

    // Numbers by their size, then texts, then nil.
    private static ArrayValue Sort(IReadOnlyList<FluidValue> items, FilterArguments arguments, TemplateContext context, StringComparer by)
    {
        WorkBudget.Of(context).Charge(items.Count * (long)WorkBudget.Item * SortingCost);
        var keys = items.Select(item => Pick(item, arguments, context)).Select(key => Data.ToNumber(key) is { } number
            ? (Rank: 0, Number: number, Text: "")
            : (Rank: key.IsNil() ? 2 : 1, Number: 0, Text: TextFilters.Read(key, context))).ToArray();
        return List(Enumerable.Range(0, items.Count).Order(Comparer<int>.Create(Compare)).Select(index => items[index]));

        int Compare(int one, int other) =>
            keys[one].Rank != keys[other].Rank ? keys[one].Rank - keys[other].Rank
            : keys[one].Rank == 0 ? keys[one].Number.CompareTo(keys[other].Number)
            : by.Compare(keys[one].Text, keys[other].Text);
    }

    // A total without one of its parts would be a plausible wrong figure.
    private static FluidValue Sum(IReadOnlyList<FluidValue> items, FilterArguments arguments, TemplateContext context)
    {
        var numbers = Flat(items, context).Select(item => Data.ToNumber(Pick(item, arguments, context)));
        return Data.Number(numbers.Aggregate((decimal?)0, (sum, number) => sum + number));
    }

    private static StringValue Join(IReadOnlyList<FluidValue> items, FilterArguments arguments, TemplateContext context)
    {
        var between = arguments.Count == 0 ? " " : TextFilters.Read(arguments.At(0), context);
        var texts = Flat(items, context).Select(item => TextFilters.Read(item, context)).ToList();
        WorkBudget.CheckLength(texts.Sum(text => (long)text.Length + between.Length) - between.Length);
        return new(string.Join(between, texts));
    }
}
