using System.Text;
using CharConsole.Mqtt.Protocol;
using MQTTnet.Formatter;
using MQTTnet.Packets;
using MQTTnet.Protocol;

namespace CharConsole.Mqtt.Connection;

/// <summary>Connects by MQTT 5, whose refusals give reasons, or else by 3.1.1.</summary>
internal static class Login
{
    /// <summary>The broker gives up on a panel that is silent for half as long again.</summary>
    public static readonly TimeSpan KeepAlive = TimeSpan.FromSeconds(60);

    // This is how a broker of 3.1.1 refuses a later version.
    private const MqttConnectReasonCode OldRefusal = (MqttConnectReasonCode)1;

    /// <exception cref="PanelException">The broker cannot be reached, or refuses the login.</exception>
    public static async Task<(PacketStream Stream, MqttConnAckPacket Terms)> Connect(Broker broker, CancellationToken stop)
    {
        var request = await Request(broker, stop);
        return await Attempt(broker, request, MqttProtocolVersion.V500, stop)
            ?? await Attempt(broker, request, MqttProtocolVersion.V311, stop)
            ?? throw new PanelException($"it does not answer as a broker{(broker.IsSecure ? "" : "; if it wants TLS, write mqtts://")}");
    }

    private static async Task<MqttConnectPacket> Request(Broker broker, CancellationToken stop) => new()
    {
        ClientId = broker.ClientId,
        CleanSession = true,
        KeepAlivePeriod = (ushort)KeepAlive.TotalSeconds,
        Username = broker.User is null ? null : await broker.User(stop),
        Password = broker.Password is null ? null : Encoding.UTF8.GetBytes(await broker.Password(stop)),
        WillFlag = broker.Will is not null,
        WillTopic = broker.Will?.Topic,
        WillMessage = broker.Will?.Payload,
        WillRetain = broker.Will?.IsRetained ?? false,
    };

    // Returns null if the broker does not speak this version.
    private static async Task<(PacketStream, MqttConnAckPacket)?> Attempt(
        Broker broker, MqttConnectPacket request, MqttProtocolVersion version, CancellationToken stop)
    {
        var stream = new PacketStream(await BrokerConnector.Connect(broker, stop), version);
        var answer = await Exchange(stream, request, stop);
        if (answer is { ReasonCode: MqttConnectReasonCode.Success, ReturnCode: MqttConnectReturnCode.ConnectionAccepted })
        {
            return (stream, answer);
        }

        stream.Dispose();
        stop.ThrowIfCancellationRequested();
        return answer is null or { ReasonCode: OldRefusal or MqttConnectReasonCode.UnsupportedProtocolVersion }
            ? null
            : throw new PanelException(Refusal(answer, hasUser: request.Username is not null));
    }

    // A server that is not a broker may send anything, so the decoder may throw any exception.
    private static async Task<MqttConnAckPacket?> Exchange(PacketStream stream, MqttConnectPacket request, CancellationToken stop)
    {
        try
        {
            await stream.Write(request, stop);
            return await stream.Read(stop) as MqttConnAckPacket;
        }
        catch (Exception)
        {
            return null;
        }
    }

    private static string Refusal(MqttConnAckPacket answer, bool hasUser)
    {
        var isLogin = answer.ReturnCode
            is MqttConnectReturnCode.ConnectionRefusedBadUsernameOrPassword or MqttConnectReturnCode.ConnectionRefusedNotAuthorized;
        var reason = answer.ReasonCode == MqttConnectReasonCode.Success ? $"{answer.ReturnCode}" : $"{answer.ReasonCode}";
        var advice = hasUser ? "check user and password" : "give user and password";
        return isLogin ? $"it refuses the login; {advice}" : $"it refuses the connection ({reason})";
    }
}
