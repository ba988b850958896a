namespace CharConsole;

/// <summary>
/// The part of Unicode normalisation that a display needs. The runtime's own does nothing without ICU, which a small
/// Pi image lacks.
/// </summary>
internal static class Composition
{
    private const char VoicedMark = 'ﾞ';
    private const char SemiVoicedMark = 'ﾟ';
    private const string Voiced = "がぎぐげござじずぜぞだぢづでどばびぶべぼゔゞガギグゲゴザジズゼゾダヂヅデドバビブベボヴヷヸヹヺヾ";
    private const string VoicedBases = "かきくけこさしすせそたちつてとはひふへほうゝカキクケコサシスセソタチツテトハヒフヘホウワヰヱヲヽ";
    private const string SemiVoiced = "ぱぴぷぺぽパピプペポ";
    private const string SemiVoicedBases = "はひふへほハヒフヘホ";

    private static readonly (char Mark, string Bases, string Letters)[] Accents =
    [
        ('\u0300', "AEIOUaeiouЕИеи", "ÀÈÌÒÙàèìòùЀЍѐѝ"),
        ('\u0301', "AEIOUYaeiouyCcLlNnRrSsZzΑΕΗΙΟΥΩϊαεηιϋουωГКгк", "ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹźΆΈΉΊΌΎΏΐάέήίΰόύώЃЌѓќ"),
        ('\u0302', "AEIOUaeiouCcGgHhJjSsWwYy", "ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷ"),
        ('\u0303', "ANOanoIiUu", "ÃÑÕãñõĨĩŨũ"),
        ('\u0304', "AaEeIiOoUu", "ĀāĒēĪīŌōŪū"),
        ('\u0306', "AaEeGgIiOoUuУИиу", "ĂăĔĕĞğĬĭŎŏŬŭЎЙйў"),
        ('\u0307', "CcEeGgIZz", "ĊċĖėĠġİŻż"),
        ('\u0308', "AEIOUaeiouyYΙΥιυЕІеі", "ÄËÏÖÜäëïöüÿŸΪΫϊϋЁЇёї"),
        ('\u030A', "AaUu", "ÅåŮů"),
        ('\u030B', "OoUu", "ŐőŰű"),
        ('\u030C', "CcDdEeLlNnRrSsTtZz", "ČčĎďĚěĽľŇňŘřŠšŤťŽž"),
        ('\u0326', "SsTt", "ȘșȚț"),
        ('\u0327', "CcGgKkLlNnRrSsTt", "ÇçĢģĶķĻļŅņŖŗŞşŢţ"),
        ('\u0328', "AaEeIiUu", "ĄąĘęĮįŲų"),
    ];

    /// <summary>The letter with the mark on it; the letter alone if the two make nothing known.</summary>
    public static int Compose(int letter, char mark)
    {
        foreach (var accent in Accents)
        {
            if (accent.Mark == mark && IndexOf(accent.Bases, letter) is >= 0 and var index)
            {
                return accent.Letters[index];
            }
        }

        return letter;
    }

    /// <summary>The letter without its accent, or null if it has none.</summary>
    public static int? Unaccented(int letter)
    {
        foreach (var accent in Accents)
        {
            if (IndexOf(accent.Letters, letter) is >= 0 and var index)
            {
                return accent.Bases[index];
            }
        }

        return null;
    }

    /// <summary>The cell that a kana's voicing mark takes, or null for any other mark.</summary>
    public static int? Voicing(char mark) => mark switch
    {
        '\u3099' or VoicedMark => VoicedMark,
        '\u309A' or SemiVoicedMark => SemiVoicedMark,
        _ => null,
    };

    /// <summary>Takes the voicing mark, or 0, off a kana.</summary>
    public static int SplitVoiced(int kana, out int mark)
    {
        var voiced = IndexOf(Voiced, kana);
        var semiVoiced = IndexOf(SemiVoiced, kana);
        mark = voiced >= 0 ? VoicedMark : semiVoiced >= 0 ? SemiVoicedMark : 0;
        return voiced >= 0 ? VoicedBases[voiced] : semiVoiced >= 0 ? SemiVoicedBases[semiVoiced] : kana;
    }

    private static int IndexOf(string letters, int letter) => letter > char.MaxValue ? -1 : letters.IndexOf((char)letter);
}
