using CharConsole.Service;
using CharConsole.Service.Logging;

namespace CharConsole;

/// <summary>A panel at one moment: what it shows, and how its hardware is.</summary>
public sealed class PanelStatus
{
    internal PanelStatus(PanelEngine engine)
    {
        var link = engine.Hardware?.Display.Link;
        var glass = engine.ReadGlass();
        Name = engine.Options.Name;
        FilePath = engine.Options.FilePath;
        Warnings = ReadWarnings(engine);
        Connections = ReadConnections(engine);
        Display = $"{engine.Options.Model}";
        Bus = link is null ? null : $"{engine.Options.Wiring}";
        DisplayFault = link?.Fault;
        InputFaults = engine.Hardware?.Inputs.Faults ?? [];
        SourceFaults = new OrderedDictionary<string, string?>(
            engine.Runtime.Values.Values.OfType<Source>().Select(source => KeyValuePair.Create(source.Name, source.Error)));
        SettingsFault = engine.Runtime.Storage.Fault;
        Light = glass.Light;
        LightFault = engine.Hardware?.Display.Light?.Fault;
        UnmappedKey = engine.Hardware?.UnmappedKey;
        Writes = link?.Writes ?? engine.Emulator.Writes;
        Repairs = link?.Repairs ?? 0;
        DroppedLogLines = (engine.Log as QueuedLogger)?.Dropped ?? 0;
        IsOn = glass.IsOn;
        Rows = glass.Rows;
    }

    /// <summary>The panel's <see cref="PanelOptions.Name"/>.</summary>
    public string Name { get; }

    /// <summary>The file that its description came from; null if there is none.</summary>
    public string? FilePath { get; }

    /// <summary>What the functions of <see cref="PanelOptions.Warnings"/> have to say, in their order and without secrets.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Each of <see cref="PanelOptions.Connections"/> that has a state, by its name.</summary>
    public IReadOnlyDictionary<string, ConnectionStatus> Connections { get; }

    /// <summary>The controller and size, such as "HD44780 20x4".</summary>
    public string Display { get; }

    /// <summary>Where the display is; null if the panel is not using hardware.</summary>
    public string? Bus { get; }

    /// <summary>Why the display cannot be reached, and the likely fix; null while it can.</summary>
    public string? DisplayFault { get; }

    /// <summary>Each input that is in use, by its name, with why it cannot be read; null for one that can.</summary>
    public IReadOnlyDictionary<string, string?> InputFaults { get; }

    /// <summary>Each source, by its name, with why it is not healthy; null for one that is.</summary>
    public IReadOnlyDictionary<string, string?> SourceFaults { get; }

    /// <summary>Why the saved settings cannot be written; null while they can, or if there are none.</summary>
    public string? SettingsFault { get; }

    /// <summary>The backlight's level and colour.</summary>
    public Light Light { get; }

    /// <summary>Why the <see cref="PanelOptions.LightDevice"/> cannot be reached; null while it can, or if there is none.</summary>
    public string? LightFault { get; }

    /// <summary>The last key that stood for none of the panel's, such as "KEY_MENU (139)"; null if there has been none.</summary>
    public string? UnmappedKey { get; }

    /// <summary>The bytes sent to the display, repair included.</summary>
    public long Writes { get; }

    /// <summary>How often repair has written its memory again.</summary>
    public long Repairs { get; }

    /// <summary>How many lines of <see cref="Panel.Log"/> were lost, because the host's log blocked or threw.</summary>
    public long DroppedLogLines { get; }

    /// <summary>False while the screensaver has the display off.</summary>
    public bool IsOn { get; }

    /// <summary>What it shows, as <see cref="TestPanel.Rows"/> reads it.</summary>
    public IReadOnlyList<string> Rows { get; }

    private static List<string> ReadWarnings(PanelEngine engine)
    {
        var secrets = engine.Runtime.Context.Secrets;
        var warnings = engine.Options.Warnings.Values.Select(read => TryRead(read, engine)).OfType<string>();
        return [.. warnings.Select(warning => secrets.Hide(warning))];
    }

    private static OrderedDictionary<string, ConnectionStatus> ReadConnections(PanelEngine engine)
    {
        var secrets = engine.Runtime.Context.Secrets;
        var connections = new OrderedDictionary<string, ConnectionStatus>();
        foreach (var (name, read) in engine.Options.Connections)
        {
            if (TryRead(read, engine) is { } state)
            {
                connections[name] = state with { Fault = state.Fault is null ? null : secrets.Hide(state.Fault) };
            }
        }

        return connections;
    }

    // A user's function that throws is logged, and must not cost the caller the rest of the status.
    private static T? TryRead<T>(Func<T?> read, PanelEngine engine)
        where T : class
    {
        try
        {
            return read();
        }
        catch (Exception error)
        {
            engine.Faults.ReportOnce(read, error);
            return null;
        }
    }
}
