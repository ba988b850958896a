using System.Text.RegularExpressions;

namespace CharConsole.Shared;

/// <summary>A value or a part of one, as `get` and `--set` name it: cpu.percent, disk['/'].free, pools[0].name.</summary>
/// <param name="Name">The value's name.</param>
/// <param name="Fields">The fields and indexes that follow it.</param>
internal sealed partial record ValuePath(string Name, string[] Fields)
{
    /// <summary>Text that is no path is taken whole as a name, which no value then has.</summary>
    public static ValuePath Parse(string text)
    {
        var parts = Parts().Match(text).Groups["part"].Captures.Select(part => part.Value).DefaultIfEmpty(text).ToArray();
        return new(parts[0], parts[1..]);
    }

    [GeneratedRegex("""^(?<part>[^.\[]+)(?>\.(?<part>[^.\[]+)|\['(?<part>[^']*)'\]|\["(?<part>[^"]*)"\]|\[(?<part>-?[0-9]+)\]){0,64}\z""")]
    private static partial Regex Parts();
}
