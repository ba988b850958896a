using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace CharConsole.Tests;

internal sealed record WebRequest(string Method, string Target, Dictionary<string, string> Headers, string Body)
{
    public override string ToString() => $"{Method} {Target} {Body}".TrimEnd();
}

/// <summary>Answers one request at a time, on a free port of the loopback.</summary>
internal sealed class WebServer : IDisposable
{
    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);
    private readonly ConcurrentQueue<WebRequest> _requests = new();

    public WebServer(Func<WebRequest, (int Status, string Body)> answer)
    {
        _listener.Start();
        _ = Task.Run(async () =>
        {
            while (true)
            {
                using var client = await _listener.AcceptTcpClientAsync();
                await Serve(client.GetStream(), answer).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        });
    }

    public string Url => $"http://{_listener.LocalEndpoint}";

    /// <summary>Where a redirect points; null for nowhere.</summary>
    public string Location { get; init; }

    public WebRequest[] Requests => [.. _requests];

    public void Dispose() => _listener.Dispose();

    private async Task Serve(NetworkStream stream, Func<WebRequest, (int Status, string Body)> answer)
    {
        using var reader = new StreamReader(stream, Encoding.Latin1);
        var first = (await reader.ReadLineAsync()).Split(' ');
        var headers = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        while ((await reader.ReadLineAsync()).Split(": ", 2) is [var name, var value])
        {
            headers[name] = value;
        }

        var content = new char[int.Parse(headers.GetValueOrDefault("Content-Length", "0"), null)];
        if (content.Length > 0)
        {
            await reader.ReadBlockAsync(content);
        }

        var request = new WebRequest(first[0], first[1], headers, Encoding.UTF8.GetString(Encoding.Latin1.GetBytes(content)));
        var (status, body) = answer(request);
        _requests.Enqueue(request);
        var location = Location is null ? "" : $"Location: {Location}\r\n";
        await stream.WriteAsync(Encoding.UTF8.GetBytes($"HTTP/1.1 {status} X\r\n{location}Connection: close\r\n\r\n{body}"));
    }
}
