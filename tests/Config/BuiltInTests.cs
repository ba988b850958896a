using CharConsole.Service.Machine;
using static CharConsole.Tests.Make;

namespace CharConsole.Tests.Config;

public sealed class BuiltInTests : IDisposable
{
    private readonly Folder _root = new();

    public BuiltInTests()
    {
        _root.Write("proc/sys/kernel/hostname", "pi\n");
        _root.Write("proc/uptime", "93784.55 1.0\n");
        _root.Write("proc/stat", "cpu  100 0 100 700 100 0 0 0 0 0\ncpu0 1 1\n");
        _root.Write("proc/loadavg", "0.50 0.40 0.30 1/100 5\n");
        _root.Write("proc/meminfo", "MemTotal: 4096 kB\nMemFree: 1 kB\nMemAvailable: 1024 kB\n");
        _root.Write(
            "proc/mounts",
            "/dev/root / ext4 rw 0 0\nproc /proc proc rw 0 0\n/dev/sda1 /mnt/my\\040disk xfs rw 0 0\n/dev/sda1 /srv xfs rw 0 0\n");
        _root.Write("proc/net/route", "Iface Destination Gateway Flags RefCnt Use Metric\nwlan0 00000000 1 3 0 0 600\n");
        _root.Write("sys/class/thermal/thermal_zone0/type", "acpitz\n");
        _root.Write("sys/class/thermal/thermal_zone1/type", "cpu-thermal\n");
        _root.Write("sys/class/thermal/thermal_zone1/temp", "48312\n");
        _root.Write("sys/class/net/wlan0/operstate", "up\n");
        _root.Write("sys/class/net/eth0/operstate", "down\n");
        Traffic(1000);
    }

    public void Dispose() => _root.Dispose();

    [Theory]
    [InlineData("{{ host.name }} {{ host.uptime }}", "pi 93784")]
    [InlineData("{{ cpu.percent | round }} {{ cpu.load }} {{ cpu.load15 }} {{ cpu.temperature }}", "20 0.50 0.30 48.3")]
    [InlineData("{{ memory.percent | round }} {{ memory.used | bytes }}/{{ memory.total | bytes }}", "75 3.0M/4.0M")]
    [InlineData("{{ disk.percent | round }} {{ disk['/mnt/my disk'].free }} {{ disk['/mnt/gone'] | default: 'nil' }}", "50 400 nil")]
    [InlineData("{{ disk.mounts | map: 'mount' | join: ',' }}", "/,/mnt/my disk")]
    [InlineData(
        "{{ net.name }} {{ net.address }} {{ net['eth0'].up }} {{ net.interfaces | map: 'name' | join: ',' }}",
        "wlan0 192.0.2.7 false eth0,wlan0")]
    [InlineData("{{ host.kernel | default: 'unreadable' }}", "unreadable")]
    public void A_built_in_is_read_from_proc_and_sys(string template, string row) => Run(template, frozen: true).Shows(row);

    [Fact]
    public void Use_and_rates_are_over_the_last_second_and_survive_a_counter_reset()
    {
        var panel = Run("{{ cpu.percent | round }}% {{ net.rx_rate }} {{ net.tx_rate }}", frozen: false);
        File.WriteAllText(_root["proc/stat"], "cpu  190 0 100 710 100 0 0 0 0 0\n");
        Traffic(3000);
        panel.Advance(Seconds(1));
        panel.Shows("90% 2000 4000");
        Traffic(5);
        panel.Advance(Seconds(1));
        panel.Shows("0% 0 0");
    }

    private void Traffic(int bytes) => _root.Write(
        "proc/net/dev",
        $"Inter-|\n face |\n    lo: 1 0 0 0 0 0 0 0 1\n wlan0:{bytes} 0 0 0 0 0 0 0 {2 * bytes}\n  eth0: 0 0 0 0 0 0 0 0 0\n");

    private TestPanel Run(string template, bool frozen) => Toml.RunOn(
        new SystemFiles(_root.Path) { Addresses = () => new() { ["wlan0"] = "192.0.2.7" }, Space = _ => (1000, 400, 400) },
        template,
        frozen);
}
