using CharConsole.Control.Protocol;

namespace CharConsole.Control.Commands;

/// <summary>Puts a panel's status into the socket's terms.</summary>
internal static class StatusWriter
{
    public static Status Write(PanelStatus status) => new(
        status.Name,
        status.FilePath,
        new(DisplayState(status), status.Display, status.Bus, status.DisplayFault, status.IsOn),
        status.Writes,
        status.Repairs,
        HealthOf(status.SourceFaults),
        HealthOf(status.InputFaults),
        WarningsOf(status),
        [.. status.Rows])
    {
        Light = $"{status.Light}",
        Broker = BrokerOf(status),
        UnmappedKey = status.UnmappedKey,
        DroppedLogLines = status.DroppedLogLines > 0 ? status.DroppedLogLines : null,
    };

    private static string DisplayState(PanelStatus status) => status switch
    {
        { Bus: null } => "preview",
        { DisplayFault: null } => "connected",
        _ => "lost",
    };

    private static Dictionary<string, Health> HealthOf(IReadOnlyDictionary<string, string?> faults) =>
        faults.ToDictionary(fault => fault.Key, fault => new Health(fault.Value is null, fault.Value));

    private static BrokerStatus? BrokerOf(PanelStatus status) => status.Connections.TryGetValue("broker", out var broker)
        ? new(broker.Url, broker.Topic, broker.Fault is null, broker.Fault)
        : null;

    private static List<string> WarningsOf(PanelStatus status)
    {
        List<string> warnings = [.. status.Warnings];
        if (status.SettingsFault is { } settingsFault)
        {
            warnings.Add($"settings are not saved: {settingsFault}");
        }

        if (status.LightFault is { } lightFault)
        {
            warnings.Add($"the backlight cannot be reached: {lightFault}");
        }

        return warnings;
    }
}
