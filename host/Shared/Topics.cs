using System.Text.RegularExpressions;

namespace CharConsole.Shared;

/// <summary>Checks MQTT's topic names, and the filters that match them.</summary>
internal static partial class Topics
{
    /// <summary>The wildcard for one level.</summary>
    public const string OneLevel = "+";

    /// <summary>The wildcard for all remaining levels.</summary>
    public const string AllLevels = "#";

    private const int MaxLength = 1000;

    public static bool HasWildcard(string filter) => filter.AsSpan().ContainsAny(OneLevel + AllLevels);

    /// <summary>What a panel's topics start with unless it says. Its name is included because a computer may have several panels.</summary>
    public static string Default(string panelName)
    {
        var name = $"{Environment.MachineName}-{panelName}";
        return $"charconsole/{string.Concat(name.Select(letter => letter is '+' or '#' || char.IsControl(letter) ? '_' : letter))}";
    }

    /// <summary>Whether a path such as "cpu.percent" can be the last level of a shared value's topic.</summary>
    public static bool IsValueName(string path) => DottedName().IsMatch(path);

    /// <summary>Why nothing can be published to a topic; null if something can.</summary>
    public static string? NameFault(string topic) =>
        HasWildcard(topic) ? "a topic that is published to cannot have the wildcards + or #" : FilterFault(topic);

    /// <summary>Why a filter cannot be subscribed to; null if it can.</summary>
    public static string? FilterFault(string filter)
    {
        var levels = filter.Split('/');
        return filter switch
        {
            { Length: 0 or > MaxLength } => $"a topic has from 1 to {MaxLength} characters",
            _ when filter.Any(char.IsControl) => "a topic cannot have control characters",
            _ when levels.Any(level => level.Length > 1 && HasWildcard(level)) => "a wildcard is a whole level, as in home/+/temperature",
            _ when levels.SkipLast(1).Contains(AllLevels) => "# can only be the last level; + stands for one level",
            _ when levels[0] == "$share" => "a shared subscription would miss messages; leave out $share and its name",
            _ => null,
        };
    }

    [GeneratedRegex(@"^[\w-]+(\.[\w-]+)*\z")]
    private static partial Regex DottedName();
}
