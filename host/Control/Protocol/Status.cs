namespace CharConsole.Control.Protocol;

/// <summary>The answer to `status`. Its fields are sent in this order.</summary>
/// <param name="Panel">The panel's name.</param>
/// <param name="File">The panel's file; absent if it has none.</param>
/// <param name="Display">Its display.</param>
/// <param name="Writes">Bytes sent to the controller, repair included.</param>
/// <param name="Repairs">How often the controller's memory was written again.</param>
/// <param name="Sources">Each source, by its name.</param>
/// <param name="Inputs">Each input, by its pins or its path.</param>
/// <param name="Warnings">Such as a save of the file that was refused, settings that cannot be saved, or a backlight that is lost.</param>
/// <param name="Rows">What the display shows.</param>
internal sealed record Status(
    string Panel, string? File, DisplayStatus Display, long Writes, long Repairs, Dictionary<string, Health> Sources,
    Dictionary<string, Health> Inputs, List<string> Warnings, string[] Rows)
{
    /// <summary>The backlight's level and colour, such as "40% #ff0000".</summary>
    public string? Light { get; init; }

    /// <summary>The connection to an MQTT broker; absent if the panel has none.</summary>
    public BrokerStatus? Broker { get; init; }

    /// <summary>The last evdev key that stood for none of the panel's.</summary>
    public string? UnmappedKey { get; init; }

    /// <summary>How many lines were lost while the log was not being read; absent for none.</summary>
    public long? DroppedLogLines { get; init; }
}

/// <param name="State">"connected", "lost" or "preview".</param>
/// <param name="Model">The controller and size.</param>
/// <param name="Bus">Where the display is.</param>
/// <param name="Error">Why it is lost, and the likely fix.</param>
/// <param name="Lit">False while the screensaver has it dark.</param>
internal sealed record DisplayStatus(string State, string Model, string? Bus, string? Error, bool Lit);

internal sealed record Health(bool Ok, string? Error);

internal sealed record BrokerStatus(string Url, string Topic, bool Ok, string? Error);
