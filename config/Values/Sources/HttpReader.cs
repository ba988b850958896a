using System.Net;
using System.Text;

namespace CharConsole.Config;

/// <summary>A header or query parameter. It is looked up for each request, so that a token can be renewed.</summary>
/// <param name="Name">The header's or parameter's.</param>
/// <param name="Prefix">The text itself, or what goes before the secret.</param>
/// <param name="Variable">The environment variable with the secret.</param>
/// <param name="File">The file with the secret.</param>
internal sealed record Parameter(string Name, string Prefix, string? Variable = null, FileReader? File = null)
{
    public bool IsSecret => Variable is not null || File is not null;

    public async Task<string> Read(CancellationToken stop)
    {
        var secret = File is not null ? await File.Read(stop)
            : Variable is null ? ""
            : Environment.GetEnvironmentVariable(Variable) ?? throw new PanelException($"the environment variable {Variable} is not set");
        return (Prefix + secret.Trim()) is var text && text.Any(char.IsControl)
            ? throw new PanelException($"{Name} has a line break or another control character")
            : text;
    }
}

/// <summary>Gets a web page. No message of its own has the URL's query or anything that the server said, which may hold a secret.</summary>
internal sealed class HttpReader(Uri url, List<Parameter> headers, List<Parameter> query)
{
    private static readonly Lazy<HttpClient> Following = new(() => CreateClient(followsRedirects: true));

    // A redirect would hand the secret to wherever it points.
    private static readonly Lazy<HttpClient> Staying = new(() => CreateClient(followsRedirects: false));

    public async Task<string> Read(CancellationToken stop)
    {
        using var request = await CreateRequest(stop);
        try
        {
            var client = headers.Concat(query).Any(parameter => parameter.IsSecret) ? Staying : Following;
            using var response = await client.Value.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, stop);
            if ((int)response.StatusCode is >= 300 and var status)
            {
                throw new PanelException($"HTTP {status}{(status < 400 ? ", a redirect that is not followed with a secret" : "")}");
            }

            var body = await Limits.ReadAtMost(await response.Content.ReadAsStreamAsync(stop), Limits.ValueBytes, stop);
            var charset = response.Content.Headers.ContentType?.CharSet?.Trim('"').ToLowerInvariant();
            var encoding = charset is "iso-8859-1" or "windows-1252" or "latin1" ? Encoding.Latin1 : Encoding.UTF8;
            return encoding.GetString(body ?? throw new PanelException("the body is past the limit of 1 MB"));
        }
        catch (HttpRequestException error)
            when (error.HttpRequestError is HttpRequestError.ConnectionError or HttpRequestError.NameResolutionError)
        {
            throw new PanelException(error.Message);
        }
        catch (Exception error) when (error is HttpRequestException or IOException or InvalidDataException)
        {
            throw new PanelException(error is HttpRequestException { HttpRequestError: HttpRequestError.SecureConnectionError }
                ? $"no secure connection to {url.Host}; is its certificate trusted?"
                : $"{url.Host} gave no valid HTTP response");
        }
    }

    private static HttpClient CreateClient(bool followsRedirects) => new(new SocketsHttpHandler
    {
        AllowAutoRedirect = followsRedirects,
        AutomaticDecompression = DecompressionMethods.GZip,
        PooledConnectionLifetime = TimeSpan.FromMinutes(5),
        UseCookies = false,
    })
    {
        Timeout = Timeout.InfiniteTimeSpan,
    };

    private async Task<HttpRequestMessage> CreateRequest(CancellationToken stop)
    {
        var target = new UriBuilder(url);
        foreach (var parameter in query)
        {
            var pair = $"{Uri.EscapeDataString(parameter.Name)}={Uri.EscapeDataString(await parameter.Read(stop))}";
            target.Query = target.Query.Length > 1 ? $"{target.Query}&{pair}" : pair;
        }

        var request = new HttpRequestMessage(HttpMethod.Get, target.Uri);
        foreach (var header in headers)
        {
            request.Headers.TryAddWithoutValidation(header.Name, await header.Read(stop));
        }

        // Some services, such as GitHub's, refuse a request without one.
        if (!request.Headers.Contains("User-Agent"))
        {
            request.Headers.UserAgent.ParseAdd("charconsole");
        }

        return request;
    }
}
