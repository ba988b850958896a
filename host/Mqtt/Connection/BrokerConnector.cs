using System.Net.Security;
using System.Net.Sockets;
using System.Security.Authentication;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace CharConsole.Mqtt.Connection;

/// <summary>Opens a stream to a broker, or says why it cannot in a <see cref="PanelException"/>.</summary>
internal static class BrokerConnector
{
    public static async Task<Stream> Connect(Broker broker, CancellationToken stop)
    {
        var policy = broker.Authorities is { } file ? await ReadTrustPolicy(file, stop) : null;
        try
        {
            var stream = await Tcp.Connect(broker.Server, stop);
            return broker.IsSecure ? await StartTls(stream, broker.Server.Host, policy, stop) : stream;
        }
        catch (SocketException error)
        {
            throw new PanelException(error.SocketErrorCode switch
            {
                SocketError.ConnectionRefused => "nothing listens there; the broker may not be running",
                SocketError.HostNotFound or SocketError.TryAgain or SocketError.NoData => $"the name {broker.Server.Host} is not found",
                SocketError.HostUnreachable or SocketError.NetworkUnreachable => "there is no route to it",
                _ => error.Message,
            });
        }
    }

    private static async Task<X509ChainPolicy> ReadTrustPolicy(FileReader file, CancellationToken stop)
    {
        var policy = new X509ChainPolicy { TrustMode = X509ChainTrustMode.CustomRootTrust, RevocationMode = X509RevocationMode.NoCheck };
        try
        {
            policy.CustomTrustStore.ImportFromPem(await file.Read(stop));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or CryptographicException)
        {
            throw new PanelException($"ca cannot be read: {error.Message}");
        }

        return policy.CustomTrustStore.Count > 0 ? policy : throw new PanelException("ca has no certificate in PEM's form");
    }

    private static async Task<Stream> StartTls(Stream plain, string host, X509ChainPolicy? policy, CancellationToken stop)
    {
        string? fault = null;
        var stream = new SslStream(plain);
        var options = new SslClientAuthenticationOptions { TargetHost = host, CertificateChainPolicy = policy };
        options.RemoteCertificateValidationCallback = (_, _, chain, errors) =>
        {
            fault = CertificateFault(errors, chain, host, hasOwnAuthority: policy is not null);
            return errors == SslPolicyErrors.None;
        };
        try
        {
            await stream.AuthenticateAsClientAsync(options, stop);
            return stream;
        }
        catch (Exception error)
        {
            await stream.DisposeAsync();
            throw error is AuthenticationException or IOException
                ? new PanelException(fault ?? "it does not agree on TLS; if that port has none, write mqtt://")
                : error;
        }
    }

    private static string? CertificateFault(SslPolicyErrors errors, X509Chain? chain, string host, bool hasOwnAuthority)
    {
        var isOutOfDate = chain?.ChainStatus.Any(link => link.Status.HasFlag(X509ChainStatusFlags.NotTimeValid)) == true;
        return errors switch
        {
            SslPolicyErrors.None => null,
            _ when isOutOfDate => "its certificate has expired or is not yet valid, or the clock is wrong",
            SslPolicyErrors.RemoteCertificateNameMismatch => $"its certificate is not for {host}",
            _ when hasOwnAuthority => "its certificate is not signed by ca",
            _ => "its certificate is not trusted; give the authority that signed it as ca",
        };
    }
}
