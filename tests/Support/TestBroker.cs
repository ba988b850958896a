using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography.X509Certificates;
using MQTTnet;
using MQTTnet.Certificates;
using MQTTnet.Protocol;
using MQTTnet.Server;

namespace CharConsole.Tests;

/// <summary>MQTTnet's broker, on a free port of the loopback.</summary>
internal sealed class TestBroker : IDisposable
{
    private readonly ConcurrentQueue<(string Topic, string Payload)> _heard = new();
    private MqttServer _server;
    private int _logins;

    public int Port { get; } = FreePort();

    public string Password { get; set; }

    public bool IsOld { get; set; }

    /// <summary>A topic that may be neither published to nor subscribed to.</summary>
    public string Forbidden { get; set; }

    public int Logins => _logins;

    /// <summary>By topic.</summary>
    public Dictionary<string, string> Retained =>
        _server.GetRetainedMessagesAsync().Result.ToDictionary(message => message.Topic, message => message.ConvertPayloadToString());

    public static int FreePort()
    {
        using var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        return ((IPEndPoint)probe.LocalEndpoint).Port;
    }

    public TestBroker Start(X509Certificate2 certificate = null)
    {
        var options = new MqttServerOptions();
        MqttServerTcpEndpointBaseOptions place = certificate is null ? options.DefaultEndpointOptions : options.TlsEndpointOptions;
        place.IsEnabled = true;
        place.Port = Port;
        place.ReuseAddress = true;
        place.BoundInterNetworkAddress = IPAddress.Loopback;
        place.BoundInterNetworkV6Address = IPAddress.None;
        options.MaxPendingMessagesPerClient = 10_000;
        options.TlsEndpointOptions.CertificateProvider = certificate is null ? null : new X509CertificateProvider(certificate);
        _server = new MqttServerFactory().CreateMqttServer(options);
        _server.ValidatingConnectionAsync += Validate;
        _server.InterceptingPublishAsync += Hear;
        _server.InterceptingSubscriptionAsync += Allow;
        _server.StartAsync().Wait();
        return this;
    }

    public void Publish(string topic, string payload, bool retain = false)
    {
        var message = new MqttApplicationMessageBuilder().WithTopic(topic).WithPayload(payload).WithRetainFlag(retain).Build();
        _server.InjectApplicationMessage(new(message) { SenderClientId = "house" }).Wait();
    }

    /// <summary>What panels have published there, in order.</summary>
    public string[] Heard(string topic) => [.. _heard.Where(message => message.Topic == topic).Select(message => message.Payload)];

    public void Hears(string topic, params string[] payloads) => Eventually.Equal(payloads, () => Heard(topic));

    public void Retains(string topic, string payload) => Eventually.Equal(payload, () => Retained.GetValueOrDefault(topic));

    public void Dispose()
    {
        _server?.StopAsync().Wait();
        _server?.Dispose();
        _server = null;
    }

    private Task Validate(ValidatingConnectionEventArgs login)
    {
        Interlocked.Increment(ref _logins);
        login.ReasonCode = IsOld && login.ProtocolVersion == MQTTnet.Formatter.MqttProtocolVersion.V500
            ? MqttConnectReasonCode.UnsupportedProtocolVersion
            : Password is null || login.Password == Password ? MqttConnectReasonCode.Success : MqttConnectReasonCode.BadUserNameOrPassword;
        return Task.CompletedTask;
    }

    private Task Hear(InterceptingPublishEventArgs publishing)
    {
        var message = publishing.ApplicationMessage;
        if (message.Topic == Forbidden)
        {
            publishing.ProcessPublish = false;
            publishing.Response.ReasonCode = MqttPubAckReasonCode.NotAuthorized;
        }
        else if (publishing.ClientId != "house")
        {
            _heard.Enqueue((message.Topic, message.ConvertPayloadToString() ?? ""));
        }

        return Task.CompletedTask;
    }

    private Task Allow(InterceptingSubscriptionEventArgs subscribing)
    {
        if (subscribing.TopicFilter.Topic == Forbidden)
        {
            subscribing.ProcessSubscription = false;
            subscribing.Response.ReasonCode = MqttSubscribeReasonCode.NotAuthorized;
        }

        return Task.CompletedTask;
    }
}
