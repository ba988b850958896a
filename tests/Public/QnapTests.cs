using System.Text;
using QnapPanel;

namespace CharConsole.Tests;

/// <summary>The example of a display and a key source of a user's own, with a pseudo-terminal for its serial line.</summary>
public sealed class QnapTests : IDisposable
{
    private readonly PseudoTerminal _terminal = new();
    private readonly A125Line _line;
    private readonly RunningHost _host;

    public QnapTests()
    {
        _line = new(_terminal.Device);
        _host = RunningHost.Of(panel =>
        {
            panel.Output = PanelOutput.Hardware;
            panel.CustomDisplay = new A125Display(_line);
            panel.Inputs = [new A125Keys(_line)];
            panel.Screens = [new Screen("Café", "same"), new Screen("Second", "same"), new Screen("Third", "same")];
            panel.Menu = new Menu(new ValueItem("Version", "1.0"));
        });
        Receives("light 1", "0 Cafe", "1 same");
    }

    public void Dispose()
    {
        _host.Dispose();
        _line.Dispose();
        _terminal.Dispose();
    }

    [Fact]
    public void A_button_turns_the_page_and_only_the_row_that_changed_is_sent()
    {
        _terminal.Send(0xFF, 0x53, 0x53, 0x05, 0x00, 0x02, 0x53, 0x05, 0x00, 0x00);

        Receives("light 1", "0 Cafe", "1 same", "0 Second");
    }

    [Fact]
    public void A_held_button_repeats()
    {
        _terminal.Send(0x53, 0x05, 0x00, 0x02);
        _host.Shows("Second", "same");

        _host.Time.Advance(Seconds(0.4));

        _host.Shows("Third", "same");
    }

    [Fact]
    public void Holding_Enter_goes_back()
    {
        _terminal.Send(0x53, 0x05, 0x00, 0x01, 0x53, 0x05, 0x00, 0x00);
        _host.Shows(">Version     1.0", "");

        _terminal.Send(0x53, 0x05, 0x00, 0x01);

        Eventually.True(() =>
        {
            _host.Time.Advance(Seconds(0.01));
            return _host.Panel.GetStatusAsync().Result.Rows[0].StartsWith("Cafe", StringComparison.Ordinal);
        });
        Assert.InRange(_host.Time.GetUtcNow() - _host.Time.Start, Seconds(0.6), Seconds(29));
    }

    [Fact]
    public async Task It_is_left_blank_and_dark()
    {
        await _host.StopAsync();

        Receives("light 1", "0 Cafe", "1 same", "0", "1", "light 0");
        Assert.DoesNotContain(_host.Log.Lines, line => line.StartsWith("Cannot", StringComparison.Ordinal));
    }

    // In any order, since it is the picture that matters.
    private void Receives(params string[] commands) =>
        Eventually.Equal([.. commands.Order()], () => Decode(_terminal.Received).Order().ToArray());

    private static IEnumerable<string> Decode(byte[] bytes)
    {
        while (bytes is not [])
        {
            (var command, bytes) = bytes switch
            {
                [0x4D, 0x5E, var light, .. var rest] => ($"light {light}", rest),
                [0x4D, 0x0C, var row, 16, .. var rest] => ($"{row} {Encoding.ASCII.GetString(rest, 0, 16)}".TrimEnd(), rest[16..]),
                _ => throw new InvalidDataException(Convert.ToHexString(bytes)),
            };
            yield return command;
        }
    }
}
