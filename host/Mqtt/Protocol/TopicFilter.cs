namespace CharConsole.Mqtt.Protocol;

/// <summary>Matches topics against a subscription's filter.</summary>
internal static class TopicFilter
{
    /// <summary>What each of a filter's wildcards stands for in a topic; null if the topic does not match.</summary>
    public static List<string>? Match(string filter, string topic)
    {
        var wanted = filter.Split('/');
        var takesRest = wanted[^1] == Topics.AllLevels;
        var levels = topic.Split('/', takesRest ? wanted.Length : int.MaxValue);

        // The filter "a/#" matches "a" too.
        if (takesRest && levels.Length == wanted.Length - 1)
        {
            levels = [.. levels, ""];
        }

        // The broker's own topics start with $, and no wildcard matches that level.
        if (levels.Length != wanted.Length || (topic.StartsWith('$') && Topics.HasWildcard(wanted[0])))
        {
            return null;
        }

        var matched = new List<string>();
        foreach (var (pattern, level) in wanted.Zip(levels))
        {
            if (Topics.HasWildcard(pattern))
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
}
