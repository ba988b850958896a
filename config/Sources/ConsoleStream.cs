using CharConsole.Config.Commands;

namespace CharConsole.Config.Sources;

/// <summary>A console's value.</summary>
/// <param name="Terminal">What its screen shows.</param>
/// <param name="Origin">The command or the link that writes to that.</param>
internal sealed record ConsolePicture(VirtualTerminal Terminal, string Origin);

/// <summary>
/// Fills a terminal from a pseudo-terminal. The terminal is its value from the start, so its picture outlasts each failure.
/// </summary>
/// <param name="size">The terminal's.</param>
/// <param name="command">Fills in what to run on it; null to make a link instead.</param>
/// <param name="link">The link's path.</param>
internal sealed class ConsoleStream((int Columns, int Rows) size, Func<CancellationToken, Task<Command>>? command, string? link)
{
    // A command that has run for this long counts as working. It is also all the time that a single reading gives one.
    private static readonly TimeSpan StartTime = TimeSpan.FromSeconds(1);

    // Makes the terminal, $0, the command's controlling one.
    private static readonly string[] OnTerminal =
        ["/bin/sh", "-c", """export TERM=linux; unset LINES COLUMNS; exec setsid -c -- "$@" <>"$0" >&0 2>&0"""];

    /// <summary>Runs the command once, or serves the link.</summary>
    /// <param name="last">The source's value. A command that is restarted goes on in that terminal, and any other gets a new one.</param>
    /// <param name="writer">The source's.</param>
    /// <param name="stop">Ends it.</param>
    public async Task Run(ConsolePicture? last, SourceWriter<ConsolePicture> writer, CancellationToken stop)
    {
        var filled = command is null ? null : await command(stop);
        var origin = filled?.ToString() ?? link!;
        var picture = last?.Origin == origin ? last : Begin(origin, writer);
        if (filled is null)
        {
            await (writer.IsSingleReading ? Task.CompletedTask : ServeLink(writer, picture, stop));
            return;
        }

        await RunCommand(filled, writer, picture, stop);

        // A command that ends well is not run again.
        await (writer.IsSingleReading ? Task.CompletedTask : Task.Delay(Timeout.Infinite, stop));
    }

    private ConsolePicture Begin(string origin, SourceWriter<ConsolePicture> writer)
    {
        var picture = new ConsolePicture(new() { LineFeedReturns = false }, origin);
        picture.Terminal.Resize(size.Columns, size.Rows);
        writer.Report(picture, "no answer yet");
        return picture;
    }

    private async Task ServeLink(SourceWriter<ConsolePicture> writer, ConsolePicture picture, CancellationToken stop)
    {
        await using var pty = new Pty(size.Columns, size.Rows, picture.Terminal.Write);
        pty.LinkAs(link!);
        writer.Write(picture);
        await Task.Delay(Timeout.Infinite, stop);
    }

    private async Task RunCommand(Command filled, SourceWriter<ConsolePicture> writer, ConsolePicture picture, CancellationToken stop)
    {
        await using var pty = new Pty(size.Columns, size.Rows, picture.Terminal.Write);
        using var child = ChildProcess.StartGuarded(filled, stop, [.. OnTerminal, pty.Name]);
        if (!await BoundedWait.AtMost(child.Exited, StartTime, stop))
        {
            writer.Write(picture);
            if (writer.IsSingleReading)
            {
                return;
            }
        }

        await child.EnsureSuccess();
        writer.Write(picture);
    }
}
