namespace CharConsole.Config;

/// <summary>
/// What fills a console screen: a command on a pseudo-terminal, or a link to one that any program may write to. It is a source
/// so that it shares their health, their restarts and their survival of a reload.
/// </summary>
internal sealed class ConsoleSource : Source
{
    private static readonly TimeSpan OnceWait = TimeSpan.FromSeconds(1);

    // Makes the terminal, $0, the command's controlling one.
    private static readonly string[] OnTerminal =
        ["/bin/sh", "-c", """export TERM=linux; unset LINES COLUMNS; exec setsid -c -- "$@" <>"$0" >&0 2>&0"""];

    private readonly (int Columns, int Rows) _size;

    public ConsoleSource((int Columns, int Rows) size)
    {
        _size = size;
        Terminal.Resize(size.Columns, size.Rows);
    }

    public VirtualTerminal Terminal { get; } = new() { LineFeedReturns = false };

    public Func<CancellationToken, Task<Command>>? Command { get; init; }

    public string? Link { get; init; }

    protected override (string Subject, string Failed) Wording => ($"The screen's {Name}", "has failed");

    /// <summary>Runs a command for a second at most, and makes no link.</summary>
    public override async Task ReadOnce(SourceContext context)
    {
        if (Command is not null)
        {
            using var limit = new CancellationTokenSource(OnceWait);
            await Follow(context, limit.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    // A command that ends well has had its say, and its picture stays.
    protected override Task Follow(SourceContext context, CancellationToken stop) => Restarts.Run(
        async () =>
        {
            await Attempt(context, Timeout.InfiniteTimeSpan, limit => Open(context, limit.Token), stop);
            return Fault is not null;
        },
        context.Time,
        stop);

    private async Task Open(SourceContext context, CancellationToken stop)
    {
        await using var pty = new Pty(_size.Columns, _size.Rows, Terminal.Write);
        if (Command is null)
        {
            pty.LinkAs(Link!);
            Take(context, "");
            await Task.Delay(Timeout.Infinite, stop);
            return;
        }

        using var child = ChildProcess.StartGuarded(await Command(stop), stop, [.. OnTerminal, pty.Name]);
        if (await Task.WhenAny(child.Exited, Task.Delay(OnceWait, stop)) != child.Exited)
        {
            Take(context, "");
        }

        await child.Succeed();
        Take(context, "");
    }
}
