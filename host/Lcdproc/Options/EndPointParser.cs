using System.Globalization;
using System.Net;

namespace CharConsole.Lcdproc.Options;

internal static class EndPointParser
{
    /// <summary>What to listen on. Only the first is needed: "localhost" is both loopbacks, if there is IPv6.</summary>
    /// <exception cref="ArgumentException">It is not an address and a port.</exception>
    public static IPEndPoint[] Parse(string text)
    {
        var colon = text?.LastIndexOf(':') ?? -1;
        if (colon > 0 && ushort.TryParse(text.AsSpan(colon + 1), NumberStyles.None, null, out var port))
        {
            var host = text![..colon];
            if (host.Equals("localhost", StringComparison.OrdinalIgnoreCase))
            {
                return [new(IPAddress.Loopback, port), new(IPAddress.IPv6Loopback, port)];
            }

            // .NET would also take "1" and "127.1" for addresses.
            var isWhole = host is ['[', .., ']'] || host.AsSpan().Count('.') == 3;
            if (isWhole && IPAddress.TryParse(host, out var address))
            {
                return [new(address, port)];
            }
        }

        throw new ArgumentException($"\"{text}\" is not an address and a port, such as \"127.0.0.1:13666\" or \"[::1]:13666\"");
    }
}
