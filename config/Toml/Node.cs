namespace CharConsole.Config.Toml;

/// <summary>A TOML value and where it stands.</summary>
/// <param name="value">A string, long, double or bool; a list or table of nodes; or null for a date.</param>
/// <param name="at">Where it starts.</param>
internal sealed class Node(object? value, Position at)
{
    public object? Value => value;

    public Position At { get; } = at;

    /// <summary>The key that it is the value of, or that its list is.</summary>
    public string Key { get; set; } = "";

    public Position KeyAt { get; set; } = at;

    /// <summary>A string or a whole number as it is written, quotes and all.</summary>
    public string Written { get; init; } = "";

    public List<Node>? Items => value as List<Node>;

    public OrderedDictionary<string, Node>? Table => value as OrderedDictionary<string, Node>;

    public string Kind => value switch
    {
        string => "text",
        long or double => "a number",
        bool => "true or false",
        List<Node> => "a list",
        null => "a date",
        _ => "a table",
    };

    public static Node NewTable(Position at) => new(new OrderedDictionary<string, Node>(), at);

    /// <summary>Where a character of a string stands; the string's own place if escapes get in the way.</summary>
    public Position Within(int offset)
    {
        if (value is not string { Length: > 0 } text || Written == "")
        {
            return At;
        }

        offset = Math.Clamp(offset, 0, text.Length);
        var start = Written.IndexOf(text[..Math.Max(1, offset)], 1, StringComparison.Ordinal);
        return start < 0 ? At : At.After(Written.AsSpan(0, start + offset));
    }

    /// <summary>Equal for equal values, wherever they stand and however they are laid out.</summary>
    public override string ToString() => value switch
    {
        List<Node> items => $"[{string.Join(',', items)}]",
        OrderedDictionary<string, Node> table =>
            $"{{{string.Join(',', table.Select(pair => $"{pair.Key}={pair.Value}").Order(StringComparer.Ordinal))}}}",
        string text => $"{text.Length}:{text}",
        _ => FormattableString.Invariant($"{value}"),
    };
}
