using CharConsole.Control.Protocol;

namespace CharConsole.Control.Commands;

/// <summary>Answers each request that has a single reply, once the panel has acted on it.</summary>
internal sealed class RequestHandler(Panel panel, TimeProvider time)
{
    private static readonly string[] Commands = ["set", "get", "notify", "key", "status", "flush", "attach"];

    private readonly SetCommand _set = new(panel, time);

    /// <param name="request">Any but `attach`.</param>
    /// <param name="stopped">Cancelled once the panel's service has stopped.</param>
    /// <exception cref="OperationCanceledException">The panel stopped before it could answer.</exception>
    public async Task<Reply> Answer(Request request, CancellationToken stopped)
    {
        try
        {
            return await Dispatch(request, stopped).ConfigureAwait(false);
        }
        catch (ArgumentException refusal)
        {
            return Reply.Failure(refusal.Message);
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            // A setting's list of options may throw anything, and a panel that is far behind refuses more work.
            return Reply.Failure(panel.Secrets.Hide(error.Message));
        }
    }

    private static string Require(string? text, string field) => text ?? throw new ArgumentException($"the message needs \"{field}\"");

    private static TimeSpan ParseDuration(string text) => Durations.Parse(text) is { } duration && duration <= Durations.Max
        ? duration
        : throw new ArgumentException(Durations.Refusal(text));

    private Task<Reply> Dispatch(Request request, CancellationToken stopped) => request.Command switch
    {
        "set" => _set.Run(Require(request.Name, "name"), Require(request.Value, "value"), stopped),
        "get" => Get(Require(request.Name, "name")),
        "notify" => Notify(Require(request.Text, "text"), request.For is null ? null : ParseDuration(request.For), request.Priority),
        "key" => Press(Require(request.Key, "key")),
        "status" => GetStatus(),
        "flush" => SaveWear(),
        var other => throw new ArgumentException($"\"{other}\" is not a command; {Spelling.Hint(other ?? "", Commands)}"),
    };

    private Task<Reply> Get(string path) => panel.InvokeAsync(() =>
    {
        var (name, _) = ValuePath.Parse(path);
        if (panel.Values.Find(name) is Setting { IsSecret: true })
        {
            return Reply.Failure($"{path} is secret");
        }

        return Read(panel.Values.Get(path));
    });

    private Reply Read(PanelValue value)
    {
        try
        {
            return new(true) { Value = value.GetText() };
        }
        catch (Exception error)
        {
            // A value's own function may throw anything, and its message may quote a secret.
            return Reply.Failure(panel.Secrets.Hide(error.Message));
        }
    }

    private Task<Reply> Notify(string text, TimeSpan? duration, int priority)
    {
        panel.Notify(OutsideText.Clean(text), duration, priority);
        return ReplyWhenDone();
    }

    private Task<Reply> Press(string key)
    {
        if (panel.KnownKeys.FindFault(key) is { } fault)
        {
            throw new ArgumentException(fault);
        }

        panel.Press(key);
        return ReplyWhenDone();
    }

    private async Task<Reply> GetStatus()
    {
        var status = await panel.GetStatusAsync().ConfigureAwait(false);
        return new(true) { Status = StatusWriter.Write(status) };
    }

    private async Task<Reply> SaveWear()
    {
        await panel.SaveWearAsync().ConfigureAwait(false);
        return new(true);
    }

    // The panel takes requests in order, so this one's turn comes once those before it are done.
    private Task<Reply> ReplyWhenDone() => panel.InvokeAsync(() => new Reply(true));
}
