using System.Text;

namespace CharConsole.Tests;

internal static class Fuzz
{
    private static readonly string[] Tokens =
    [
        "\"", "'", "[", "]", "{", "}", "{{", "}}", "{%", "|", ",", ".", "=", "\n", "\\", "-1", "0", "1e99", "nan", "99999999999999999999",
        "true", "null",
        "[]", "{}", "\"\"", "1979-05-27", "\\u0000", "\\ud800", "é", "\0",
    ];

    /// <summary>A sound input with a few pieces cut, moved, or swapped for awkward ones.</summary>
    public static byte[] Mutate(byte[] sample, Random random)
    {
        var bytes = sample.ToList();
        for (var edits = random.Next(1, 4); edits > 0 && bytes.Count > 1; edits--)
        {
            var at = random.Next(bytes.Count);
            var (length, from) = (Math.Min(random.Next(8), bytes.Count - at), random.Next(sample.Length));
            bytes.RemoveRange(at, length);
            bytes.InsertRange(at, random.Next(4) switch
            {
                0 => [(byte)random.Next(256)],
                1 => sample[from..Math.Min(sample.Length, from + random.Next(30))],
                _ => Encoding.UTF8.GetBytes(Tokens[random.Next(Tokens.Length)]),
            });
        }

        return [.. bytes];
    }
}
