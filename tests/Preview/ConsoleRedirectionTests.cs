using CharConsole.Preview.Logs;

namespace CharConsole.Tests.Preview;

public sealed class ConsoleRedirectionTests : IDisposable
{
    private readonly StringWriter _realOutput = new();
    private readonly StringWriter _realError = new();
    private readonly LogLines _log = new();
    private readonly RedirectedWriter _output;
    private readonly RedirectedWriter _error;
    private readonly ConsoleRedirection _diversion;

    public ConsoleRedirectionTests()
    {
        (_output, _error) = (new(_realOutput, _log), new(_realError, _log));
        _diversion = new(_log, _output, _error);
    }

    [Fact]
    public void What_comes_before_the_window_passes_through_and_is_in_the_pane_too()
    {
        _error.WriteLine("Not using hardware");
        Assert.Equal("Not using hardware\n", _realError.ToString());
        Assert.Equal(["Not using hardware"], _log.Snapshot);
    }

    [Fact]
    public void What_comes_during_the_window_reaches_its_own_stream_once_afterwards()
    {
        _output.Write("before\n");
        _diversion.Begin();
        _error.Write("\e[31merror\e[0m\n");
        _output.Write("during\n");
        Assert.Equal(("before\n", ""), (_realOutput.ToString(), _realError.ToString()));
        Assert.Equal(["before", "error", "during"], _log.Snapshot);

        _diversion.End();
        _output.Write("after\n");
        Assert.Equal(("before\nduring\nafter\n", "\e[31merror\e[0m\n"), (_realOutput.ToString(), _realError.ToString()));
    }

    [Theory]
    [InlineData("\e[40m\e[32minfo\e[39m: a\n", "info: a")]
    [InlineData("\e]0;title\aa\e]8;;link\e\\b\n", "ab")]
    [InlineData("\e(Ba\e7b\n", "ab")]
    [InlineData("a\0\a\b\u007f\u009bb\r\n", "ab")]
    [InlineData("a\tb\n", "a   b")]
    [InlineData("10%\r20%\n", "20%")]
    [InlineData("a\e]never ended\nb\n", "a", "b")]
    [InlineData("a\n\n \nunfinished", "a", "unfinished")]
    public void The_pane_gets_plain_text_even_a_character_at_a_time(string text, params string[] lines)
    {
        foreach (var character in text)
        {
            _output.Write(character);
        }

        Assert.Equal(lines, _log.Snapshot);
    }

    [Fact]
    public void The_two_streams_do_not_mix_within_a_line()
    {
        _output.Write("one ");
        _error.WriteLine("two");
        _output.WriteLine("three");
        Assert.Equal(["two", "one three"], _log.Snapshot);
    }

    [Fact]
    public void The_pane_keeps_200_lines_of_1000_characters()
    {
        _output.Write(string.Concat(Enumerable.Range(1, 300).Select(number => $"{number}\n")));
        _output.WriteLine(new string('x', 5000) + "\t");
        Assert.Equal((200, "102", 1000), (_log.Snapshot.Count, _log.Snapshot[0], _log.Snapshot[^1].Length));
    }

    [Fact]
    public void A_flood_of_output_loses_its_start_but_no_errors()
    {
        _diversion.Begin();
        _error.WriteLine("error");
        _output.Write(string.Concat(Enumerable.Repeat("flood\n", 100_000)) + "last\n");
        _diversion.End();
        Assert.StartsWith("(Earlier output was dropped.)\nflood\n", _realOutput.ToString());
        Assert.EndsWith("flood\nlast\n", _realOutput.ToString());
        Assert.InRange(_realOutput.ToString().Length, 100_000, 1 << 18);
        Assert.Equal("error\n", _realError.ToString());
    }

    public void Dispose() => Array.ForEach<TextWriter>([_output, _error, _realOutput, _realError], writer => writer.Dispose());
}
