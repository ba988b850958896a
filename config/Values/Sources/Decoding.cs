using System.Text;
using System.Text.Unicode;

namespace CharConsole.Config;

/// <summary>Bytes from outside, as text.</summary>
internal static class Decoding
{
    private const string Western = "windows-1252";

    /// <summary>Null if there is no such encoding.</summary>
    public static Encoding? Find(string? name)
    {
        name = name?.Trim().Trim('"').ToLowerInvariant();

        // As on the web, what is called Latin-1 is nearly always Windows-1252.
        name = name switch { "iso-8859-1" or "latin1" or "latin-1" => Western, "utf8" => "utf-8", _ => name };
        if (string.IsNullOrEmpty(name))
        {
            return null;
        }

        var pages = CodePagesEncodingProvider.Instance;
        var number = name.StartsWith("cp", StringComparison.Ordinal) ? name[2..] : name;
        var page = ushort.TryParse(number, out var code) && code > 0 ? pages.GetEncoding(code) : pages.GetEncoding(name);
        return page ?? Encoding.GetEncodings().FirstOrDefault(known => known.Name == name)?.GetEncoding();
    }

    /// <summary>By its byte order mark, else as stated, else as UTF-8 if it is that, else as Windows-1252.</summary>
    public static string Read(byte[] bytes, Encoding? stated)
    {
        var assumed = stated ?? (IsUtf8(bytes) ? Encoding.UTF8 : Find(Western)!);
        using var reader = new StreamReader(new MemoryStream(bytes), assumed, detectEncodingFromByteOrderMarks: true);
        return reader.ReadToEnd();
    }

    // `head -c` and `cut` may stop within a character, which makes the rest no less UTF-8. Alone, such an end is a Western letter.
    private static bool IsUtf8(ReadOnlySpan<byte> bytes)
    {
        var text = bytes.TrimEnd("\r\n"u8);
        Rune.DecodeLastFromUtf8(text, out _, out var last);
        return Utf8.IsValid(text) || (Utf8.IsValid(text[..^last]) && !Ascii.IsValid(text[..^last]));
    }
}
