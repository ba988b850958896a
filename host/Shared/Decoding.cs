using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace CharConsole.Shared;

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

    /// <summary>By its byte order mark, else as stated, else as UTF-8 if it is mostly that, else as Windows-1252.</summary>
    public static string Read(byte[] bytes, Encoding? stated)
    {
        var assumed = stated ?? (IsUtf8(bytes) ? Encoding.UTF8 : Find(Western)!);
        using var reader = new StreamReader(new MemoryStream(bytes), assumed, detectEncodingFromByteOrderMarks: true);
        return reader.ReadToEnd();
    }

    // `head -c` and `cut` may stop within a character, and a byte may go astray, which makes the rest no less UTF-8. Western text
    // seldom has a pair of bytes that is valid in it.
    private static bool IsUtf8(ReadOnlySpan<byte> bytes)
    {
        var lead = 0;
        var rest = Utf8.IsValid(bytes) ? [] : bytes;
        while (!rest.IsEmpty)
        {
            var status = Rune.DecodeFromUtf8(rest, out var character, out var length);
            if (status != OperationStatus.Done)
            {
                lead--;
            }
            else if (!character.IsAscii)
            {
                lead++;
            }

            rest = rest[length..];
        }

        return lead >= 0;
    }
}
