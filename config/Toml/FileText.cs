using System.Text;
using System.Text.Unicode;

namespace CharConsole.Config.Toml;

/// <summary>Decodes a file as editors really save it. A legacy code page is refused, since which one it is cannot be told.</summary>
internal static class FileText
{
    public static string? Decode(ReadOnlySpan<byte> bytes, Diagnostics faults)
    {
        // A panel starts with an ASCII character, so its zero bytes tell a wide encoding even without a mark.
        Encoding? wide = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] or [not 0, 0, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, not 0, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };
        faults.Source = Normalize((wide ?? Encoding.UTF8).GetString(bytes));
        if (wide is not null || Utf8.IsValid(bytes))
        {
            return faults.Source;
        }

        var text = new char[bytes.Length];
        Utf8.ToUtf16(bytes, text, out var read, out var written, replaceInvalidSequences: false);
        faults.Add(
            Position.Start.After(Normalize(new(text, 0, written))),
            $"byte 0x{bytes[read]:X2} is not UTF-8; the file's encoding is probably an old Windows code page, so save it as UTF-8");
        return null;
    }

    // 0x1A is the end-of-file mark of DOS editors.
    private static string Normalize(string text) => text.TrimStart('\uFEFF').TrimEnd('\x1A').Replace("\r\n", "\n").Replace('\r', '\n');
}
