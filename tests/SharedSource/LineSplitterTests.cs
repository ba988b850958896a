using System.Text;

namespace CharConsole.Tests.SharedSource;

public sealed class LineSplitterTests
{
    [Theory]
    [InlineData("", "")]
    [InlineData("a\nbb\n", "a|bb|")]
    [InlineData("a\n\nrest", "a||rest")]
    [InlineData("a\r\n", "a\r|")]
    [InlineData("1234\n1234", "1234|1234")]
    [InlineData("12345\nok\n", "1234…|ok|")]
    [InlineData("ok\n123456789012\nok\n12345", "ok|1234…|ok|1234…")]
    public void The_lines_are_the_same_in_pieces_of_any_size(string stream, string expected) =>
        Assert.All(Enumerable.Range(1, 25), size => Assert.Equal(expected, Split(new(maxBytes: 4), stream, size)));

    [Fact]
    public void Each_of_several_separators_ends_a_line() =>
        Assert.Equal("a|b||c", Split(new(maxBytes: 4) { Separators = [(byte)'\r', 0] }, "a\0b\r\rc", size: 3));

    [Fact]
    public void Lines_that_are_not_read_yet_outlast_the_next_piece()
    {
        var splitter = new LineSplitter(maxBytes: 4);
        splitter.Add("a\nb\nc"u8);
        Assert.True(splitter.TryRead(out _));

        Assert.Equal("b|cd|", Split(splitter, "d\n", size: 2));
    }

    [Fact]
    public void An_endless_line_takes_no_more_memory()
    {
        var splitter = new LineSplitter(maxBytes: 100);
        var piece = new byte[1000];
        var before = GC.GetAllocatedBytesForCurrentThread();
        for (var count = 0; count < 1000; count++)
        {
            splitter.Add(piece);
            splitter.TryRead(out _);
        }

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 10_000);
        Assert.True(splitter.IsTooLong);
    }

    // The lines and then the unfinished one, with a mark on each that was cut.
    private static string Split(LineSplitter splitter, string stream, int size)
    {
        var lines = new List<string>();
        foreach (var piece in Encoding.ASCII.GetBytes(stream).Chunk(size))
        {
            splitter.Add(piece);
            while (splitter.TryRead(out var line))
            {
                lines.Add(Text(line));
            }
        }

        return string.Join('|', lines.Append(Text(splitter.Unfinished)));

        string Text(ReadOnlySpan<byte> line) => Encoding.ASCII.GetString(line) + (splitter.IsTooLong ? "…" : "");
    }
}
