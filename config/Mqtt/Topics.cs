using System.Text;

namespace CharConsole.Config;

/// <summary>MQTT's topics, and the filters that match them.</summary>
internal static class Topics
{
    private const string OneLevel = "+";
    private const string TheRest = "#";
    private const int MaxLength = 1000;

    private const uint FnvBasis = 2166136261;
    private const uint FnvPrime = 16777619;

    public static bool HasWildcard(string filter) => filter.AsSpan().ContainsAny(OneLevel + TheRest);

    /// <summary>Why nothing can be published to it; null if it can.</summary>
    public static string? NameFault(string topic) =>
        HasWildcard(topic) ? "a topic that is published to cannot have the wildcards + or #" : FilterFault(topic);

    /// <summary>Why it cannot be subscribed to; null if it can.</summary>
    public static string? FilterFault(string filter)
    {
        var levels = filter.Split('/');
        return filter.Length is 0 or > MaxLength ? $"a topic has from 1 to {MaxLength} characters"
            : filter.Any(char.IsControl) ? "a topic cannot have control characters"
            : levels.Any(level => level.Length > 1 && HasWildcard(level)) ? "a wildcard is a whole level, as in home/+/temperature"
            : levels.SkipLast(1).Contains(TheRest) ? "# can only be the last level; + stands for one level"
            : levels[0] == "$share" ? "a shared subscription would miss messages; leave out $share and its name"
            : null;
    }

    /// <summary>What each of a filter's wildcards stands for in a topic; null if it does not match.</summary>
    public static List<string>? Match(string filter, string topic)
    {
        var wanted = filter.Split('/');
        var levels = topic.Split('/', wanted[^1] == TheRest ? wanted.Length : int.MaxValue);

        // "a/#" matches "a" too, and the broker's own topics match no wildcard.
        levels = wanted[^1] == TheRest && levels.Length == wanted.Length - 1 ? [.. levels, ""] : levels;
        if (levels.Length != wanted.Length || (topic.StartsWith('$') && HasWildcard(wanted[0])))
        {
            return null;
        }

        var matched = new List<string>();
        foreach (var (pattern, level) in wanted.Zip(levels))
        {
            if (HasWildcard(pattern))
            {
                matched.Add(level);
            }
            else if (pattern != level)
            {
                return null;
            }
        }

        return matched;
    }

    /// <summary>A name in the letters that a client's or an entity's id may have. A hash stands for any others.</summary>
    public static string Id(string name)
    {
        var id = string.Concat(name.Select(letter => IsPlain(letter) ? letter : '_'));
        var hash = Encoding.UTF8.GetBytes(name).Aggregate(FnvBasis, (sum, octet) => unchecked((sum ^ octet) * FnvPrime));
        return name.All(letter => IsPlain(letter) || letter is '/' or '_') ? id : $"{id}_{hash:x8}";

        static bool IsPlain(char letter) => char.IsAsciiLetterOrDigit(letter) || letter == '-';
    }
}
