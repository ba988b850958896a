using System.Text.Json;

namespace CharConsole.Control.Protocol;

/// <summary>The limits of a message, and its line on the socket.</summary>
internal static class Messages
{
    /// <summary>The longest request or picture, without its line feed.</summary>
    public const int MaxBytes = 64 << 10;

    public const string TooLong = "the message is past the limit of 64 KB";

    /// <summary>The time for a request and its reply together.</summary>
    public static readonly TimeSpan Timeout = TimeSpan.FromSeconds(10);

    public static byte[] ToLine(Request request) => [.. JsonSerializer.SerializeToUtf8Bytes(request, MessageJson.Wire.Request), (byte)'\n'];

    public static byte[] ToLine(Reply reply) => [.. JsonSerializer.SerializeToUtf8Bytes(reply, MessageJson.Wire.Reply), (byte)'\n'];

    /// <exception cref="FormatException">The line is not the JSON of a request.</exception>
    public static Request ParseRequest(ReadOnlySpan<byte> line)
    {
        try
        {
            return JsonSerializer.Deserialize(line, MessageJson.Wire.Request) ?? new(Command: null);
        }
        catch (JsonException error)
        {
            throw new FormatException(
                $"a message is one line of JSON, such as {{\"command\":\"status\"}}; this one fails at {error.Path ?? "$"}", error);
        }
    }
}
