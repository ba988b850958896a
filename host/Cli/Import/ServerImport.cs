using System.Net;
using System.Net.Sockets;
using CharConsole.Config;

namespace CharConsole.Cli;

/// <summary>LCDd's [server] and [menu], once the driver has given the display's size and light.</summary>
internal static class ServerImport
{
    private const int UsualPort = 13666;

    private static readonly TimeSpan MaxWait = TimeSpan.FromDays(1);

    private static readonly (string Setting, string Key)[] UsualServerKeys =
    [
        ("ToggleRotateKey", "Enter"), ("PrevScreenKey", "Left"), ("NextScreenKey", "Right"),
        ("ScrollUpKey", "Up"), ("ScrollDownKey", "Down"),
    ];

    private static readonly (string Setting, string Key)[] UsualMenuKeys =
        [("MenuKey", "Escape"), ("EnterKey", "Enter"), ("UpKey", "Up"), ("DownKey", "Down"), ("LeftKey", "Left"), ("RightKey", "Right")];

    public static void Carry(IniSection server, IniSection menu, ImportedPanel draft)
    {
        Listen(server, draft);
        Rotation(server, draft);
        Heartbeat(server.Take("Heartbeat"), draft);
        Light(server.Take("Backlight"), draft);
        FarewellImport.Carry(server.TakeAll("GoodBye"), draft);
        Keys(server, UsualServerKeys, draft);
        Keys(menu, UsualMenuKeys, draft);

        // These are about LCDd's own process.
        server.Skip("DriverPath", "Foreground", "ReportLevel", "ReportToSyslog", "User", "FrameInterval");
    }

    private static void Listen(IniSection server, ImportedPanel draft)
    {
        var bind = server.Take("Bind");
        var address = bind is null || bind.Is("localhost") ? IPAddress.Loopback : Address(bind);
        var port = server.Take("Port")?.Number(1, IPEndPoint.MaxPort) ?? UsualPort;
        if (!IPAddress.IsLoopback(address))
        {
            draft.Server.Add("# The protocol has no login: whoever can reach this address can use the display and its keys.");
        }

        draft.Server.Add($"listen = \"{new IPEndPoint(address, port)}\"");
    }

    // The parser would also take a bare number, or an address with a port.
    private static IPAddress Address(IniEntry bind) =>
        IPAddress.TryParse(bind.Text, out var address)
        && (address.AddressFamily == AddressFamily.InterNetwork ? $"{address}" == bind.Text : !bind.Text.Contains("]:"))
            ? address
            : throw bind.Refuse("give an IP address, such as 127.0.0.1");

    private static void Rotation(IniSection server, ImportedPanel draft)
    {
        var wait = server.Take("WaitTime");
        var time = wait?.Seconds(MaxWait);
        if (server.Take("AutoRotate") is { Flag: false })
        {
            draft.Server.Add("show = false");
        }
        else if (time < Limits.MinInterval)
        {
            draft.LeaveOut(wait!, "it is too short");
        }
        else if (time is not null)
        {
            draft.Server.Add($"show = \"{Durations.Format(time.Value)}\"");
        }
    }

    private static void Heartbeat(IniEntry? entry, ImportedPanel draft)
    {
        var forced = Forced(entry);
        if (forced == true)
        {
            draft.LeaveOut(entry!, "a client may still turn it off");
        }
        else if (forced == false)
        {
            draft.Server.Add("heartbeat = false");
        }
    }

    private static void Light(IniEntry? entry, ImportedPanel draft)
    {
        var forced = Forced(entry);
        if (forced == false && !draft.IsLightFixed)
        {
            draft.Level = draft.OffLevel?.Level ?? 0;
        }
        else if (forced is null && draft.OffLevel is { } off)
        {
            draft.LeaveOut(off.Entry, "a light that a client turns off is dark");
        }

        if (forced is not null || draft.IsLightFixed)
        {
            draft.Server.Add("backlight = false");
        }
    }

    /// <summary>Null if it is left to the clients.</summary>
    private static bool? Forced(IniEntry? entry) =>
        entry is null || entry.Is("open") ? null : entry.AsFlag ?? throw entry.Refuse("give on, off or open");

    private static void Keys(IniSection section, (string Setting, string Key)[] usual, ImportedPanel draft)
    {
        foreach (var (setting, key) in usual)
        {
            if (section.Take(setting) is { } entry && !entry.Is(key))
            {
                draft.LeaveOut(entry, "keys keep their usual meanings");
            }
        }
    }
}
