using System.Net;
using System.Text;
using CharConsole.Config.Common;

namespace CharConsole.Config.Http;

/// <summary>Makes requests. No message of its own has the URL's query or anything that the server said, which may hold a secret.</summary>
internal static class HttpSender
{
    private const string Refusal = "refusal";

    private static readonly Lazy<HttpClient> RedirectingClient = new(() => CreateClient(followsRedirects: true));

    // A redirect would hand a secret to wherever it points, or turn a POST into a GET that does nothing.
    private static readonly Lazy<HttpClient> NonRedirectingClient = new(() => CreateClient(followsRedirects: false));

    /// <summary>Whether it is for a 401 or a 403.</summary>
    public static bool IsRefusal(Exception error) => error.Data.Contains(Refusal);

    /// <summary>Returns the answer's body. If the server refuses a secret that a source gave, it renews that and tries once more.</summary>
    /// <param name="call">The request.</param>
    /// <param name="encoding">Null to go by the answer.</param>
    /// <param name="renewing">Told before the sources are read again.</param>
    /// <param name="stop">Cancels it.</param>
    public static async Task<string> Send(WebCall call, Encoding? encoding, Action? renewing, CancellationToken stop)
    {
        var sources = call.Pieces.SelectMany(piece => piece.Sources).Distinct().ToList();
        await Task.WhenAll(sources.Select(source => source.WaitForReadingAsync(1, stop)));
        var renewals = sources.ConvertAll(source => (Source: source, Number: source.ReadingCount + 1));
        try
        {
            return await SendOnce(call, encoding, stop);
        }
        catch (PanelException error) when (IsRefusal(error) && sources.Count > 0)
        {
            renewing?.Invoke();
            await Task.WhenAll(renewals.Select(renewal => renewal.Source.WaitForReadingAsync(renewal.Number, stop)));
            return await SendOnce(call, encoding, stop);
        }
    }

    private static async Task<string> SendOnce(WebCall call, Encoding? encoding, CancellationToken stop)
    {
        using var request = await call.CreateMessage(stop);
        try
        {
            var whyNotRedirected = call.Pieces.Any(piece => piece.IsSecret) ? "with a secret"
                : call.Method != HttpMethod.Get ? $"for a {call.Method}"
                : null;
            var client = whyNotRedirected is null ? RedirectingClient : NonRedirectingClient;
            using var response = await client.Value.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, stop);
            Check(response.StatusCode, whyNotRedirected);
            var body = await Limits.ReadAtMost(await response.Content.ReadAsStreamAsync(stop), Limits.ValueBytes, stop)
                ?? throw new PanelException("the body is past the limit of 1 MB");
            return Decoding.Read(body, encoding ?? Decoding.Find(response.Content.Headers.ContentType?.CharSet));
        }
        catch (HttpRequestException error)
            when (error.HttpRequestError is HttpRequestError.ConnectionError or HttpRequestError.NameResolutionError)
        {
            throw new PanelException(error.Message) { Brief = call.Url.Authority };
        }
        catch (Exception error) when (error is HttpRequestException or IOException or InvalidDataException)
        {
            var isInsecure = error is HttpRequestException { HttpRequestError: HttpRequestError.SecureConnectionError };
            var host = call.Url.Host;
            var cause = isInsecure
                ? $"no secure connection to {host}; its certificate may not be trusted"
                : $"{host} gave no valid HTTP response";
            throw new PanelException(cause) { Brief = call.Url.Authority };
        }
    }

    private static void Check(HttpStatusCode status, string? whyNotRedirected)
    {
        if (status < HttpStatusCode.MultipleChoices)
        {
            return;
        }

        var brief = $"HTTP {(int)status}";
        var redirect =
            whyNotRedirected is null ? "a redirect that cannot be followed" : $"a redirect that is not followed {whyNotRedirected}";
        var error = new PanelException(status < HttpStatusCode.BadRequest ? $"{brief}, {redirect}" : brief) { Brief = brief };
        if (status is HttpStatusCode.Unauthorized or HttpStatusCode.Forbidden)
        {
            error.Data[Refusal] = true;
        }

        throw error;
    }

    private static HttpClient CreateClient(bool followsRedirects) => new(new SocketsHttpHandler
    {
        AllowAutoRedirect = followsRedirects,
        AutomaticDecompression = DecompressionMethods.GZip,
        ConnectCallback = (context, stop) => Tcp.Connect(context.DnsEndPoint, stop),
        PooledConnectionLifetime = TimeSpan.FromMinutes(5),
        UseCookies = false,
    })
    {
        Timeout = Timeout.InfiniteTimeSpan,
    };
}
