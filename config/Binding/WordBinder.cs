using System.Globalization;
using CharConsole.Config.Schema;
using CharConsole.Config.Templates;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Binding;

/// <summary>[words].</summary>
internal sealed class WordBinder(Diagnostics faults)
{
    private const int ShortName = 3;

    public static readonly TableDescriptor Descriptor = new(
        "words",
        "[words]",
        new("yes", KeyType.Text, "For \"Yes\"."),
        new("no", KeyType.Text, "For \"No\"."),
        new("on", KeyType.Text, "For \"On\"."),
        new("off", KeyType.Text, "For \"Off\"."),
        new("ok", KeyType.Text, "For \"OK\"."),
        new("back", KeyType.Text, "For \"Back\"."),
        new("menu", KeyType.Text, "For \"Menu\"."),
        new("empty", KeyType.Text, "For \"(empty)\"."),
        new("failed", KeyType.Text, "For \"failed\"."),
        new("timed_out", KeyType.Text, "For \"timed out after\"."),
        new("cancelled", KeyType.Text, "For \"cancelled\"."),
        new("no_options", KeyType.Text, "For \"no options\"."),
        new("not_ipv4", KeyType.Text, "For \"not IPv4\"."),
        new("am", KeyType.Text, "For \"AM\"."),
        new("pm", KeyType.Text, "For \"PM\"."),
        new("days", KeyType.ListOf(KeyType.Text, 7, 7), "From Monday."),
        new("short_days", KeyType.ListOf(KeyType.Text, 7, 7), "From Monday."),
        new("months", KeyType.ListOf(KeyType.Text, 12, 12), "From January."),
        new("short_months", KeyType.ListOf(KeyType.Text, 12, 12), "From January."),
        new("time_units", KeyType.ListOf(KeyType.Text, 4, 4), "For d, h, m and s."));

    /// <summary>The words are null if the file has no such table.</summary>
    public (PanelWords? Words, Language Language) Bind(Node? node)
    {
        var language = new Language();
        if (Section.Open(node, Descriptor, faults) is not { } section)
        {
            return (null, language);
        }

        language = new()
        {
            IsEnglish = !section.Has("failed"),
            TimeUnits = Names(section["time_units"], language.TimeUnits.Length, "days") ?? language.TimeUnits,
            Culture = Calendar(section),
        };
        var english = new PanelWords();
        var words = new PanelWords
        {
            Yes = Word("yes") ?? english.Yes,
            No = Word("no") ?? english.No,
            On = Word("on") ?? english.On,
            Off = Word("off") ?? english.Off,
            Ok = Word("ok") ?? english.Ok,
            Back = Word("back") ?? english.Back,
            Menu = Word("menu") ?? english.Menu,
            Empty = Word("empty") ?? english.Empty,
            Failed = Word("failed") ?? english.Failed,
            TimedOut = Word("timed_out") ?? english.TimedOut,
            Cancelled = Word("cancelled") ?? english.Cancelled,
            NoOptions = Word("no_options") ?? english.NoOptions,
            NotIPv4 = Word("not_ipv4") ?? english.NotIPv4,
        };
        return (words, language);

        string? Word(string key) => faults.Text(section[key]);
    }

    private static string[]? Shortened(string[]? names) =>
        names?.Select(name => string.Concat(name.EnumerateRunes().Take(ShortName))).ToArray();

    // .NET's week starts on Sunday, and its year has room for a thirteenth month.
    private CultureInfo Calendar(Section section)
    {
        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        var format = culture.DateTimeFormat;
        var days = Names(section["days"], 7, "Monday");
        var months = Names(section["months"], 12, "January");
        var shortDays = Names(section["short_days"], 7, "Monday") ?? Shortened(days);
        var shortMonths = Names(section["short_months"], 12, "January") ?? Shortened(months);
        format.DayNames = days is null ? format.DayNames : [days[^1], .. days[..^1]];
        format.AbbreviatedDayNames = shortDays is null ? format.AbbreviatedDayNames : [shortDays[^1], .. shortDays[..^1]];
        format.MonthNames = months is null ? format.MonthNames : [.. months, ""];
        format.MonthGenitiveNames = format.MonthNames;
        format.AbbreviatedMonthNames = shortMonths is null ? format.AbbreviatedMonthNames : [.. shortMonths, ""];
        format.AbbreviatedMonthGenitiveNames = format.AbbreviatedMonthNames;
        format.AMDesignator = faults.Text(section["am"]) ?? format.AMDesignator;
        format.PMDesignator = faults.Text(section["pm"]) ?? format.PMDesignator;
        return CultureInfo.ReadOnly(culture);
    }

    private string[]? Names(Node? node, int count, string first) => faults.List(node) is not { } names ? null
        : names.Count == count ? [.. names.Select(name => faults.Text(name) ?? "")]
        : faults.Refuse<string[]>(node!, $"{node!.Key} needs {count} words, starting with that for {first}");
}
