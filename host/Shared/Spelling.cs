namespace CharConsole.Shared;

/// <summary>What a misspelt word was probably meant to be.</summary>
internal static class Spelling
{
    private const int MaxWordLength = 40;
    private const int MaxListed = 24;

    /// <summary>The second half of a message: the nearest word, or else all of them.</summary>
    public static string Hint(string word, IEnumerable<string> words)
    {
        var all = words.Order(StringComparer.Ordinal).ToList();
        var nearest = word.Length > MaxWordLength
            ? null
            : all.Where(other => other.Length <= MaxWordLength).MinBy(other => Distance(word, other));
        return nearest is not null && Distance(word, nearest) <= Math.Max(1, (word.Length + 1) / 3) ? $"did you mean {nearest}?"
            : all.Count == 0 ? "there are none"
            : $"choose from {string.Join(", ", all.Take(MaxListed))}{(all.Count > MaxListed ? ", …" : "")}";
    }

    /// <summary>A name without its case, spaces, hyphens and underscores.</summary>
    public static string Bare(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    // Edits, counting two swapped letters as one and a change of case as none.
    private static int Distance(string from, string to)
    {
        from = from.ToLowerInvariant();
        to = to.ToLowerInvariant();
        var edits = new int[from.Length + 1, to.Length + 1];
        for (var i = 0; i <= from.Length; i++)
        {
            for (var j = 0; j <= to.Length; j++)
            {
                edits[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1, edits[i - 1, j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1])
                {
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
                }
            }
        }

        return edits[from.Length, to.Length];
    }
}
