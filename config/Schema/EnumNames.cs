namespace CharConsole.Config.Schema;

/// <summary>An enumeration's members as a file names them: in small letters, with a hyphen between words.</summary>
internal static class EnumNames
{
    public static IEnumerable<string> All<T>()
        where T : struct, Enum => Enum.GetNames<T>().Select(Hyphenate);

    public static string Of<T>(T member)
        where T : struct, Enum => Hyphenate($"{member}");

    private static string Hyphenate(string name) =>
        string.Concat(name.Select(letter => char.IsUpper(letter) ? $"-{char.ToLowerInvariant(letter)}" : $"{letter}"))[1..];
}
