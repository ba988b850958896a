using CharConsole.Config.Common;
using CharConsole.Config.Values;
using Fluid;
using Fluid.Values;

namespace CharConsole.Config.Templates;

/// <summary>Text into lists, padded, and from any value.</summary>
internal static class TextFilters
{
    // A piece is a text and a value of its own.
    private const int PieceCost = 2 * WorkBudget.Item;

    public static void AddTo(FilterCollection filters)
    {
        filters.AddFilter("pad_left", (input, arguments, context) => Pad(input, arguments, context, isLeft: true));
        filters.AddFilter("pad_right", (input, arguments, context) => Pad(input, arguments, context, isLeft: false));
        filters.AddFilter("lines", (input, _, context) => Cut(input, context, text => text.AsSpan().CountAny(Data.LineEnds), Data.Lines));
        filters.AddFilter("words", (input, _, context) => Cut(input, context, CountSpaces, text => Words(text).Select(Data.Scalar)));
        filters.AddFilter("split", (input, arguments, context) => Split(input, arguments.At(0), context));
        filters.AddFilter("json", (input, _, context) =>
        {
            WorkBudget.CheckLength(WorkBudget.Of(context).ChargeWhole(input));
            return new StringValue(Data.ToJson(json => Data.Write(json, input)));
        });
    }

    /// <summary>A value's text, charged for.</summary>
    public static string Read(FluidValue value, TemplateContext context)
    {
        WorkBudget.CheckLength(WorkBudget.Of(context).ChargeWhole(value));
        return value.ToStringValue();
    }

    private static string[] Words(string text) => text.Split((char[]?)null, Data.Trimmed);

    private static int CountSpaces(string text) => text.AsSpan().CountAny(" \t\n");

    private static ArrayValue Cut(
        FluidValue input, TemplateContext context, Func<string, int> count, Func<string, IEnumerable<FluidValue>> cut)
    {
        var text = Read(input, context);
        WorkBudget.Of(context).Charge(text.Length + (long)count(text) * PieceCost);
        return new([.. cut(text)]);
    }

    // As in Liquid, a space stands for any run of white space, nothing cuts out each character, and no piece is empty at the end.
    private static ArrayValue Split(FluidValue input, FluidValue separator, TemplateContext context) => Read(separator, context) switch
    {
        " " => Cut(input, context, CountSpaces, text => Texts(Words(text))),
        "" => Cut(input, context, text => text.Length, text => Texts([.. text.EnumerateRunes().Select(rune => $"{rune}")])),
        var sign => Cut(input, context, text => text.AsSpan().Count(sign), text => Texts(text.Split(sign))),
    };

    private static IEnumerable<FluidValue> Texts(string[] pieces) =>
        pieces.Take(Array.FindLastIndex(pieces, piece => piece != "") + 1).Select(piece => new StringValue(piece));

    private static StringValue Pad(FluidValue input, FilterArguments arguments, TemplateContext context, bool isLeft)
    {
        var text = Read(input, context);
        WorkBudget.Of(context).Charge(text.Length * 4L);
        var missing = (int)Math.Clamp(arguments.At(0).ToNumberValue() - Canvas.Measure(text), 0, Limits.TemplateOutput + 1);
        var padding = new string(Read(arguments.At(1), context) is [var fill] ? fill : ' ', missing);
        return new(isLeft ? padding + text : text + padding);
    }
}
