using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace CharConsole.Cli;

/// <summary>One line of JSON to the control socket.</summary>
internal sealed record Request(string? Command)
{
    public string? Name { get; init; }

    public string? Value { get; init; }

    public string? Text { get; init; }

    public string? For { get; init; }

    public int Priority { get; init; }

    public string? Key { get; init; }
}

/// <summary>The line that answers it.</summary>
internal sealed record Reply(bool Ok)
{
    public string? Error { get; init; }

    /// <summary>As `get` prints it; absent for nil.</summary>
    public string? Value { get; init; }

    public Status? Status { get; init; }

    /// <summary>Done, but with a catch.</summary>
    public string? Warning { get; init; }

    public View? View { get; init; }

    /// <summary>Never sent. It has the connection in the place of this line, for as long as it likes.</summary>
    internal Func<System.Net.Sockets.Socket, Task>? TakeOver { get; init; }
}

/// <param name="State">"connected", "lost" or "preview".</param>
/// <param name="Model">The controller and size.</param>
/// <param name="Bus">Where it is.</param>
/// <param name="Error">Why it is lost, and the likely fix.</param>
/// <param name="Lit">False while the screensaver has it dark.</param>
internal sealed record DisplayStatus(string State, string Model, string? Bus, string? Error, bool Lit);

internal sealed record Health(bool Ok, string? Error);

internal sealed record BrokerStatus(string Url, string Topic, bool Ok, string? Error);

/// <param name="Panel">Its name.</param>
/// <param name="File">Its file.</param>
/// <param name="Display">Its display.</param>
/// <param name="Writes">Bytes sent to the controller, repair included.</param>
/// <param name="Repairs">How often its memory was written again.</param>
/// <param name="Sources">By name.</param>
/// <param name="Inputs">By pins or path.</param>
/// <param name="Warnings">A save of the file that was refused, settings that cannot be saved, or a backlight that is lost.</param>
/// <param name="Rows">What it shows.</param>
internal sealed record Status(
    string Panel, string? File, DisplayStatus Display, long Writes, long Repairs, Dictionary<string, Health> Sources,
    Dictionary<string, Health> Inputs, List<string> Warnings, string[] Rows)
{
    /// <summary>The backlight's level and colour, such as "40% #ff0000".</summary>
    public string? Light { get; init; }

    /// <summary>Absent if the file has none.</summary>
    public BrokerStatus? Broker { get; init; }

    /// <summary>The last evdev key that stood for none of the panel's.</summary>
    public string? UnmappedKey { get; init; }

    /// <summary>How many lines were lost while the log was not being read; absent for none.</summary>
    public long? DroppedLogLines { get; init; }
}

[JsonSerializable(typeof(Request))]
[JsonSerializable(typeof(Reply))]
internal sealed partial class Messages : JsonSerializerContext
{
    public static Messages Wire { get; } = new(new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    });
}
