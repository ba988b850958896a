using CharConsole.Config;
using static CharConsole.Key;
using static CharConsole.Tests.Make;

namespace CharConsole.Tests.Examples;

/// <summary>The panels that came with 0.1.0, which every later release must run as it did. Their files never change.</summary>
public sealed class ReleasedPanelTests
{
    private StandInPanel _given;

    [Fact]
    public void The_NAS_has_a_page_for_each_interface_and_pool_and_two_buttons_work_its_menu()
    {
        var panel = Run("nas", """net.interfaces=[{"name":"eth0","up":true,"address":"192.168.1.5"}]""");
        panel.Press(Down);
        panel.Shows("eth0          up", "192.168.1.5");
        panel.Press(Down);
        panel.Shows("💾 tank 3.0T free", "███████▍     62%");
        panel.Press(Enter, Down, Enter, Down, Enter);
        Assert.Equal(["run: systemctl reboot"], _given.Actions);
    }

    [Fact]
    public void The_NAS_warns_of_a_degraded_pool() =>
        Run("nas", "pools=tank\t1\t1\tONLINE\nvault\t1\t1\tDEGRADED").Shows("⚠ vault", "DEGRADED");

    [Fact]
    public void The_router_rotates_over_its_footer_and_asks_before_rebooting()
    {
        var panel = Run("router", "host.uptime=93784", "cpu.percent=10", "cpu.temperature=51.2");
        panel.Advance(Seconds(2));
        panel.Shows("WAN      203.0.113.7", "↓  49Mb          ███", "↑ 2.5Mb          ███", "gateway        09:41");
        panel.Advance(Seconds(8));
        panel.Shows("Clients            1", "Up             1d 2h", "CPU █           51°C", "gateway        09:41");
        panel.Press(Enter, Enter);
        panel.Shows("laptop", "192.168.1.20", "02:00:00:00:00:01", "gateway        09:41");
        panel.Press(Back, Down, Down, Enter);
        panel.Shows("Reboot?", ">No  Yes");
    }

    [Fact]
    public void The_player_scrolls_its_title_pops_up_the_volume_and_shows_a_clock_when_stopped()
    {
        var panel = Run("player");
        panel.Advance(Seconds(2.8));
        panel.Shows("de lune - Debuss", "▶███▎       1:35");
        _given.Give("player.volume", "50");
        panel.Shows("🔊 Volume      50", "████████");
        _given.Give("player.status", "stop");
        panel.Advance(Seconds(2));
        panel.Shows("█▀█ █▒█▒█▂█ ▀█", "█▂█ ▂▂█▒  █ ▂█▂");
    }

    [Fact]
    public void The_printer_shows_a_target_only_while_it_is_far_and_falls_back_to_Ready()
    {
        var panel = Run("printer");
        panel.Shows("▒187→210°      🌀 80%", "🛏 60°       🕒1:15:20", "▶██████▍         42%", "X112 Y88 Z4.20");
        _given.Give("printer.display_status.message", "Change filament");
        Assert.Equal("Change filament     ", panel.Rows[3]);
        _given.Give(
            "printer", """{"extruder":{"temperature":22,"target":0},"heater_bed":{"temperature":21},"print_stats":{"state":"standby"}}""");
        panel.Shows("▒ 22°", "🛏 21°", "⏹                 0%", "Ready");
    }

    [Fact]
    public void The_blocker_has_a_page_for_when_its_service_is_down()
    {
        var panel = Run("blocker", "net.address=192.168.1.2");
        panel.Shows("🛡 Blocked   9112", "█▊         18.9%");
        _given.Give("pihole", "nil");
        panel.Shows("⚠ Pi-hole down", "192.168.1.2");
    }

    [Fact]
    public void The_starter_rotates_and_its_menu_hides_the_seconds()
    {
        var panel = Run("starter");
        panel.Shows("pi      09:41:00", "CPU ████     50%");
        panel.Advance(Seconds(8));
        panel.Shows("Up 1d 2h", "192.168.1.2");
        panel.Press(Enter, Enter, Back, Back);
        panel.Shows("pi         09:41", "CPU ████     50%");
    }

    [Fact]
    public void The_monitor_has_a_menu_that_switches_to_Fahrenheit()
    {
        var panel = Run("monitor");
        panel.Press(Enter, Down, Down, Down, Enter);
        panel.Shows(" System           →", " Network          →", " Disks            →", ">Fahrenheit      On▼");
        panel.Press(Back, Down);
        Assert.Equal("CPU 50%        122°F", panel.Rows[0]);
    }

    private TestPanel Run(string name, params string[] pinned)
    {
        var file = PanelDefinition.Load(Folder.InRepository($"tests/Fixtures/0.1.0/{name}.toml"));
        var samples = File.ReadAllLines(Folder.InRepository($"tests/Fixtures/0.1.0/{name}.args")).Where(line => line.Contains('='));
        _given = new(file, [.. pinned.Concat(samples).DistinctBy(pair => pair.Split('=')[0])]);
        return _given.Panel;
    }
}
