using System.Net;
using System.Net.Sockets;
using CharConsole.Config.Common;

namespace CharConsole.Cli.Import;

/// <summary>LCDd's [server] and [menu], once the driver has given the display's size and light.</summary>
internal static class ServerImport
{
    private const int DefaultPort = 13666;

    private static readonly TimeSpan MaxWait = TimeSpan.FromDays(1);

    private static readonly (string Setting, string Key)[] DefaultServerKeys =
    [
        ("ToggleRotateKey", "Enter"), ("PrevScreenKey", "Left"), ("NextScreenKey", "Right"),
        ("ScrollUpKey", "Up"), ("ScrollDownKey", "Down"),
    ];

    private static readonly (string Setting, string Key)[] DefaultMenuKeys =
        [("MenuKey", "Escape"), ("EnterKey", "Enter"), ("UpKey", "Up"), ("DownKey", "Down"), ("LeftKey", "Left"), ("RightKey", "Right")];

    public static void Import(IniSection server, IniSection menu, ImportedPanel panel)
    {
        Listen(server, panel);
        Rotation(server, panel);
        Heartbeat(server.Take("Heartbeat"), panel);
        Light(server.Take("Backlight"), panel);
        FarewellImport.Import(server.TakeAll("GoodBye"), panel);
        Keys(server, DefaultServerKeys, panel);
        Keys(menu, DefaultMenuKeys, panel);

        // These are about LCDd's own process.
        server.Skip("DriverPath", "Foreground", "ReportLevel", "ReportToSyslog", "User", "FrameInterval");
    }

    private static void Listen(IniSection server, ImportedPanel panel)
    {
        var bind = server.Take("Bind");
        var address = bind is null || bind.Is("localhost") ? IPAddress.Loopback : Address(bind);
        var port = server.Take("Port")?.Number(1, IPEndPoint.MaxPort) ?? DefaultPort;
        if (!IPAddress.IsLoopback(address))
        {
            panel.Server.Add("# The protocol has no login: whoever can reach this address can use the display and its keys.");
        }

        panel.Server.Add($"listen = \"{new IPEndPoint(address, port)}\"");
    }

    // The parser would also take a bare number, or an address with a port.
    private static IPAddress Address(IniEntry bind) =>
        IPAddress.TryParse(bind.Text, out var address)
        && (address.AddressFamily == AddressFamily.InterNetwork ? $"{address}" == bind.Text : !bind.Text.Contains("]:"))
            ? address
            : throw bind.Error("give an IP address, such as 127.0.0.1");

    private static void Rotation(IniSection server, ImportedPanel panel)
    {
        var wait = server.Take("WaitTime");
        var time = wait?.Seconds(MaxWait);
        if (server.Take("AutoRotate") is { Flag: false })
        {
            panel.Server.Add("show = false");
        }
        else if (time < Limits.MinInterval)
        {
            panel.NoteOmission(wait!, "it is too short");
        }
        else if (time is not null)
        {
            panel.Server.Add($"show = \"{Durations.Format(time.Value)}\"");
        }
    }

    private static void Heartbeat(IniEntry? entry, ImportedPanel panel)
    {
        var forced = ForcedState(entry);
        if (forced == true)
        {
            panel.NoteOmission(entry!, "a client may still turn it off");
        }
        else if (forced == false)
        {
            panel.Server.Add("heartbeat = false");
        }
    }

    private static void Light(IniEntry? entry, ImportedPanel panel)
    {
        var forced = ForcedState(entry);
        if (forced == false && !panel.IsLightFixed)
        {
            panel.Level = panel.OffLevel?.Level ?? 0;
        }
        else if (forced is null && panel.OffLevel is { } off)
        {
            panel.NoteOmission(off.Entry, "a light that a client turns off is dark");
        }

        if (forced is not null || panel.IsLightFixed)
        {
            panel.Server.Add("backlight = false");
        }
    }

    /// <summary>Null if it is left to the clients.</summary>
    private static bool? ForcedState(IniEntry? entry) =>
        entry is null || entry.Is("open") ? null : entry.AsFlag ?? throw entry.Error("give on, off or open");

    private static void Keys(IniSection section, (string Setting, string Key)[] byDefault, ImportedPanel panel)
    {
        foreach (var (setting, key) in byDefault)
        {
            if (section.Take(setting) is { } entry && !entry.Is(key))
            {
                panel.NoteOmission(entry, "keys keep their usual meanings");
            }
        }
    }
}
