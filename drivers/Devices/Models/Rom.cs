namespace CharConsole;

/// <summary>A character ROM. An LCD is made with one; a WS0010 holds four and is told which to use.</summary>
public enum Rom
{
    /// <summary>LCD: ASCII and katakana. Nearly every cheap module has it.</summary>
    A00,

    /// <summary>LCD: Latin-1 and Cyrillic capitals.</summary>
    A02,

    /// <summary>LCD: ASCII and Russian.</summary>
    Cyrillic,

    /// <summary>OLED font table 0: English and Japanese.</summary>
    Japanese,

    /// <summary>OLED font table 1: Western European I.</summary>
    Western1,

    /// <summary>OLED font table 2: English and Russian.</summary>
    Russian,

    /// <summary>OLED font table 3: Western European II.</summary>
    Western2,

    /// <summary>A US2066's ROM A, which a CFA631 and CFA635 have too. Many of ASCII's signs are at other codes.</summary>
    Us2066A,

    /// <summary>A US2066's ROM B: ASCII and Cyrillic capitals.</summary>
    Us2066B,

    /// <summary>A US2066's ROM C, which an ST7032 has too: ASCII, katakana and some accents.</summary>
    Us2066C,

    /// <summary>The display has none, and every character is drawn.</summary>
    None,
}
