using System.Text.Json;
using CharConsole.Control.Commands;
using CharConsole.Control.Protocol;

namespace CharConsole.Cli;

/// <summary>Answers the control socket's messages. Each is answered once the panel has acted on it.</summary>
internal sealed class ControlHandler(Panel panel, string name)
{
    private readonly RequestHandler _requests = new(panel, TimeProvider.System);

    public Viewers Viewers { get; } = new(panel, name);

    public async Task<Reply> Answer(byte[] message)
    {
        try
        {
            var request = JsonSerializer.Deserialize(message, MessageJson.Wire.Request) ?? new(null);
            if (request.Command == "attach")
            {
                return new(true) { TakeOver = Viewers.Serve };
            }

            var reply = await _requests.Answer(request, CancellationToken.None);
            return JsonSerializer.Deserialize(JsonSerializer.Serialize(reply, MessageJson.Wire.Reply), Messages.Wire.Reply)!;
        }
        catch (JsonException error)
        {
            return new(false)
            {
                Error = $"a message is one line of JSON, such as {{\"command\":\"status\"}}; this one fails at {error.Path ?? "$"}",
            };
        }
    }
}
