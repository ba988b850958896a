using System.Net.Sockets;
using System.Text.Json;
using CharConsole.Config;

namespace CharConsole.Cli;

/// <summary>set, get, notify, key and status: finds the running panel, and prints its answer.</summary>
internal sealed class ControlClient(Shell shell, string? panel)
{
    public const string TooLong = "the message is past the limit of 64 KB";

    public static readonly TimeSpan ReplyTimeout = TimeSpan.FromSeconds(10);

    private string? _found;

    /// <summary>Null if nothing listens there.</summary>
    public static Socket? Connect(string path)
    {
        var socket = new Socket(AddressFamily.Unix, SocketType.Stream, ProtocolType.Unspecified)
        {
            SendTimeout = (int)ReplyTimeout.TotalMilliseconds,
        };
        try
        {
            socket.Connect(new UnixDomainSocketEndPoint(path));
            return socket;
        }
        catch (Exception error) when (error is SocketException or ArgumentException)
        {
            socket.Dispose();
            return error is SocketException { SocketErrorCode: SocketError.AccessDenied }
                ? throw new IOException($"no permission to open {path}; join its group (sudo usermod -aG charconsole $USER), or use sudo")
                : null;
        }
    }

    public async Task<int> Send(Request request, bool json = false)
    {
        var message = JsonSerializer.SerializeToUtf8Bytes(request, Messages.Wire.Request);
        if (message.Length > Limits.MessageBytes)
        {
            throw new CommandException(Exit.BadUsage, TooLong);
        }

        var reply = await Exchange([.. message, (byte)'\n']);
        if (!reply.Ok)
        {
            throw new CommandException(Exit.BadUsage, reply.Error ?? "the panel refused");
        }

        shell.Error.Write(reply.Warning is null ? "" : $"charconsole: {reply.Warning}\n");
        shell.Out.Write(
            reply.Status is { } status ? (json ? JsonSerializer.Serialize(status, Messages.Wire.Status) + "\n" : Describe(status))
            : request.Command == "get" ? Harmless(reply.Value ?? "") + "\n"
            : "");
        return Exit.Done;
    }

    /// <summary>For a message that does not matter if no panel is there to take it.</summary>
    public async Task TrySend(Request request) => await ((Task)Send(request)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

    // A script gets a value exactly, but a terminal must not take it for escape codes.
    private static string Harmless(string value) =>
        Console.IsOutputRedirected ? value : string.Join('\n', value.Split('\n').Select(OutsideText.Printable));

    private static string Describe(Status status)
    {
        var display = status.Display;
        IEnumerable<(string Name, string? Text)> lines =
        [
            ("panel", status.File is null ? status.Panel : $"{status.Panel} ({status.File})"),
            ("display",
                $"{display.Model}{(display.Bus is null ? "" : $" at {display.Bus}")}: {display.State}{(display.Lit ? "" : ", dark")}"),
            ("", display.Error),
            ("light", status.Light == $"{Light.On}" ? null : status.Light),
            ("writes", $"{status.Writes}"),
            ("repairs", $"{status.Repairs}"),
            ("log", status.DroppedLogLines is { } dropped ? $"{dropped} dropped" : null),
            .. status.Inputs.Select(input => ("input", $"{input.Key}: {input.Value.Error ?? "ok"}")),
            ("unmapped", status.UnmappedKey),
            ("broker", status.Broker is { } broker ? $"{broker.Url}: {broker.Error ?? $"connected, as {broker.Topic}"}" : null),
            .. status.Sources.Select(source => ("source", $"{source.Key}: {source.Value.Error ?? "ok"}")),
            .. status.Warnings.Select(warning => ("warning", warning)),
        ];
        var told = lines.Where(line => line.Text is not null).Select(line => $"{line.Name,-9}{OutsideText.Printable(line.Text!)}\n");
        return string.Concat(told) + Shell.Framed(status.Rows);
    }

    private async Task<Reply> Exchange(byte[] message)
    {
        using var limit = new CancellationTokenSource(ReplyTimeout);
        await using var stream = new NetworkStream(Find(), ownsSocket: true);
        try
        {
            await stream.WriteAsync(message, limit.Token);
            using var reader = new StreamReader(stream);
            return JsonSerializer.Deserialize(await reader.ReadLineAsync(limit.Token) ?? "", Messages.Wire.Reply)
                ?? throw new JsonException();
        }
        catch (Exception error) when (error is IOException or JsonException or OperationCanceledException)
        {
            throw new CommandException(Exit.Failed, "the panel did not answer");
        }
    }

    /// <summary>Connects. Later calls keep to the same panel, whatever others have started.</summary>
    public Socket Find()
    {
        var locations = new PanelPaths(shell);
        var paths = (_found ?? locations.FixedSocket) is { } only ? [only] : locations.SocketDirectories.SelectMany(Sockets)
            .Where(path => panel is null || Path.GetFileNameWithoutExtension(path) == panel).ToList();
        var running = new List<(string Name, Socket Socket)>();
        var refusal = default(string);
        var first = default(string);
        foreach (var path in paths)
        {
            try
            {
                running.AddRange(Connect(path) is { } socket ? [(Path.GetFileNameWithoutExtension(path), socket)] : []);
                first ??= running.Count > 0 ? path : null;
            }
            catch (IOException error)
            {
                refusal = error.Message;
            }
        }

        // Of two with one name, the user's own comes first.
        var names = running.Select(found => found.Name).Distinct().ToList();
        running.Skip(names.Count == 1 ? 1 : 0).ToList().ForEach(found => found.Socket.Dispose());
        _found ??= names.Count == 1 ? first : null;
        return names.Count == 1 ? running[0].Socket
            : names.Count > 1
            ? throw new CommandException(Exit.BadUsage, $"several panels are running; choose one with --panel: {string.Join(", ", names)}")
            : throw new CommandException(Exit.Failed, refusal ?? $"no panel{(panel is null ? "" : $" named {panel}")} is running; "
                + $"looked in {locations.FixedSocket ?? string.Join(" and ", locations.SocketDirectories)}");
    }

    private static IEnumerable<string> Sockets(string directory) => Directory.Exists(directory) && !PanelPaths.IsUnsafe(directory)
        ? Directory.GetFiles(directory, "*.sock", new EnumerationOptions { AttributesToSkip = 0 }).Order(StringComparer.Ordinal)
        : [];
}
