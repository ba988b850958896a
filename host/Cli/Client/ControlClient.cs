using System.Net.Sockets;
using System.Text.Json;
using CharConsole.Cli.Support;
using CharConsole.Control.Protocol;

namespace CharConsole.Cli.Client;

/// <summary>set, get, notify, key and status: sends a request to the running panel, and prints its reply.</summary>
internal sealed class ControlClient(Shell shell, string? panel)
{
    // The reply to `get` is as long as its value, so the limit of a request does not apply.
    private const int MaxReplyBytes = 1 << 29;

    private readonly PanelFinder _finder = new(new(shell.Variable), panel);

    /// <inheritdoc cref="PanelFinder.Connect"/>
    public Socket Connect() => _finder.Connect();

    public async Task<int> Send(Request request, bool json = false)
    {
        var line = Messages.ToLine(request);
        if (line.Length - 1 > Messages.MaxBytes)
        {
            throw new CommandException(Exit.BadUsage, Messages.TooLong);
        }

        var reply = await Exchange(line);
        if (!reply.Ok)
        {
            throw new CommandException(Exit.BadUsage, reply.Error ?? "the panel refused");
        }

        if (reply.Warning is { } warning)
        {
            shell.Error.Write($"charconsole: {warning}\n");
        }

        if (reply.Status is { } status)
        {
            shell.Out.Write(json ? JsonSerializer.Serialize(status, MessageJson.Wire.Status) + "\n" : StatusText.Describe(status));
        }
        else if (request.Command == "get")
        {
            shell.Out.Write(ForOutput(reply.Value ?? "") + "\n");
        }

        return Exit.Done;
    }

    /// <summary>For a message that does not matter if no panel is there to take it.</summary>
    public async Task TrySend(Request request) => await ((Task)Send(request)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

    // A script gets a value exactly, but a terminal must not take it for escape codes.
    private static string ForOutput(string value) =>
        Console.IsOutputRedirected ? value : string.Join('\n', value.Split('\n').Select(OutsideText.Printable));

    private async Task<Reply> Exchange(byte[] request)
    {
        using var limit = new CancellationTokenSource(Messages.Timeout);
        await using var stream = new NetworkStream(Connect(), ownsSocket: true);
        try
        {
            await stream.WriteAsync(request, limit.Token);
            var reader = new MessageReader(stream, MaxReplyBytes);
            var line = await reader.ReadLine(limit.Token) ?? reader.Unfinished;
            return JsonSerializer.Deserialize(line, MessageJson.Wire.Reply) ?? throw new JsonException();
        }
        catch (Exception error) when (error is IOException or JsonException or FormatException or OperationCanceledException)
        {
            throw new CommandException(Exit.Failed, "the panel did not answer");
        }
    }
}
