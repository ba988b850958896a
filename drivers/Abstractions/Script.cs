namespace CharConsole;

/// <summary>Which alphabet a code point belongs to, as far as a display must know.</summary>
internal static class Script
{
    /// <summary>A Hebrew letter, or one of the two marks that stand within a word.</summary>
    public static bool IsHebrew(int character) => character is >= '\u05D0' and <= '\u05F4';

    public static bool IsGreek(int character) => character is >= '\u0370' and <= '\u03FF';

    /// <summary>Whether a letter is Latin, with or without an accent.</summary>
    public static bool IsLatin(int letter) => letter is < '\u0370' or (>= '\u1E00' and <= '\u1EFF');
}
