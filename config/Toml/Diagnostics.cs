using System.Text;

namespace CharConsole.Config.Toml;

/// <summary>A place in a file, counted from 1.</summary>
internal readonly record struct Position(int Line, int Column)
{
    public static Position Start => new(1, 1);

    /// <summary>Where this much text, starting here, ends.</summary>
    public Position After(ReadOnlySpan<char> text)
    {
        var line = Line;
        var column = Column;
        foreach (var rune in text.EnumerateRunes())
        {
            (line, column) = rune.Value == '\n' ? (line + 1, 1) : (line, column + 1);
        }

        return new(line, column);
    }
}

/// <param name="At">Where it is.</param>
/// <param name="Message">The cause and the fix.</param>
/// <param name="IsFatal">False if the panel can run all the same.</param>
internal sealed record Fault(Position At, string Message, bool IsFatal);

/// <summary>Everything that is wrong with one file.</summary>
internal sealed class Diagnostics(string file)
{
    private const int MaxShown = 100;
    private const int ExcerptWidth = 120;

    private readonly HashSet<Fault> _faults = [];
    private readonly HashSet<Fault> _hints = [];

    /// <summary>The file's text, for excerpts.</summary>
    public string Source { get; set; } = "";

    /// <summary>Where there is no file but a host's configuration: the key that each line number stands for, from 1.</summary>
    public List<string>? Keys { get; init; }

    public IEnumerable<Fault> All => _faults.OrderBy(fault => (fault.At.Line, fault.At.Column));

    public string Hints => Report(_hints.OrderBy(hint => (hint.At.Line, hint.At.Column)));

    public int Count => _faults.Count;

    public bool IsEmpty => _faults.Count == 0;

    public bool AreFatal => _faults.Any(fault => fault.IsFatal);

    /// <summary>Whether there are so many that working out suggestions for more is a waste.</summary>
    public bool IsOverLimit => _faults.Count > MaxShown;

    public void Add(Position at, string message, bool fatal = true) => _faults.Add(new(at, message, fatal));

    /// <summary>For what may well be meant. Only `check` shows it, and does not fail for it.</summary>
    public void Hint(Position at, string message) => _hints.Add(new(at, $"hint: {message}", IsFatal: false));

    public string Where(Position at) => Keys?[at.Line - 1] ?? $"{file}:{at.Line}:{at.Column}";

    /// <summary>Another place than a fault's own, within its message.</summary>
    public string DescribePosition(Position at) => Keys is null ? $"on line {at.Line}" : $"at {Where(at)}";

    public string Headline(Fault fault) =>
        OutsideText.Printable($"{Where(fault.At)}: {(fault.Message.Length > 500 ? fault.Message[..500] + "…" : fault.Message)}");

    /// <summary>Each fault, with its line of the file and a caret.</summary>
    public override string ToString() => IsOverLimit ? $"{Report(All)}{file}: and {_faults.Count - MaxShown} more\n" : Report(All);

    private string Report(IEnumerable<Fault> faults)
    {
        var report = new StringBuilder();
        var lines = Source.Split('\n');
        foreach (var fault in faults.Take(MaxShown))
        {
            report.AppendLine(Headline(fault));
            if (lines.ElementAtOrDefault(fault.At.Line - 1) is { Length: > 0 } line)
            {
                var skipped = Math.Max(0, fault.At.Column - ExcerptWidth * 3 / 4);
                var excerpt = string.Concat(line.EnumerateRunes().Skip(skipped).Take(ExcerptWidth));
                report.Append("    ").AppendLine(OutsideText.Printable(excerpt));
                report.Append(' ', 3 + fault.At.Column - skipped).AppendLine("^");
            }
        }

        return report.ToString();
    }
}
