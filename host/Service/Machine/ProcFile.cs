using Microsoft.Win32.SafeHandles;

namespace CharConsole.Service.Machine;

/// <summary>
/// A file of /proc whose first numbers are read every second or so. It stays open, so that each reading is one system call.
/// </summary>
internal sealed class ProcFile(string path)
{
    // Enough for the first line of /proc/stat and the first three of /proc/meminfo.
    private const int HeadBytes = 256;

    private SafeFileHandle? _file;

    /// <summary>Fills a span with the file's first numbers, and skips its words. Returns how many it found.</summary>
    /// <param name="numbers">Gets them.</param>
    /// <param name="lines">How many lines to look at.</param>
    public int ReadNumbers(Span<decimal> numbers, int lines = 1)
    {
        _file ??= File.OpenHandle(path, share: FileShare.ReadWrite | FileShare.Delete);
        Span<byte> buffer = stackalloc byte[HeadBytes];
        ReadOnlySpan<byte> text = buffer[..RandomAccess.Read(_file, buffer, fileOffset: 0)];
        var count = 0;
        while (lines > 0 && count < numbers.Length && !text.IsEmpty)
        {
            var length = text.IndexOfAny((byte)' ', (byte)'\n') is >= 0 and var end ? end : text.Length;
            if (Parse(text[..length]) is { } number)
            {
                numbers[count++] = number;
            }

            lines -= text[length..] is [(byte)'\n', ..] ? 1 : 0;
            text = text[Math.Min(length + 1, text.Length)..];
        }

        return count;
    }

    /// <exception cref="InvalidDataException">The file has too few.</exception>
    public void ReadExactly(Span<decimal> numbers, int lines = 1)
    {
        if (ReadNumbers(numbers, lines) < numbers.Length)
        {
            throw new InvalidDataException($"{path} is not as the kernel writes it");
        }
    }

    // The kernel writes 64-bit digits with at most a point. Reading those directly is several times cheaper than decimal.Parse.
    private static decimal? Parse(ReadOnlySpan<byte> word)
    {
        var digits = 0UL;
        byte? places = null;
        foreach (var character in word)
        {
            if (char.IsAsciiDigit((char)character))
            {
                digits = digits * 10 + (ulong)(character - '0');
                places++;
            }
            else if (character == '.' && places is null)
            {
                places = 0;
            }
            else
            {
                return null;
            }
        }

        return word.IsEmpty ? null : new((int)digits, (int)(digits >> 32), hi: 0, isNegative: false, places ?? 0);
    }
}
