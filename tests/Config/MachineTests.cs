using CharConsole.Service.Machine;
using static CharConsole.Tests.Make;

namespace CharConsole.Tests.Config;

/// <summary>The built-in values on computers of several kinds, and how often they are read.</summary>
public sealed class MachineTests : IDisposable
{
    private readonly Folder _root = new();
    private long _used = 100;

    public void Dispose() => _root.Dispose();

    [Theory]
    [InlineData("thermal/thermal_zone0/type=acpitz hwmon/hwmon0/name=nvme hwmon/hwmon1/name=k10temp", "61.5")]
    [InlineData("thermal/thermal_zone0/type=acpitz hwmon/hwmon0/name=nvme", "30")]
    [InlineData("hwmon/hwmon0/name=nvme", "nil")]
    public void The_temperature_is_the_CPUs_own_or_else_the_first_zones(string files, string row)
    {
        foreach (var file in files.Split(' ').Select(file => file.Split('=')))
        {
            _root.Write($"sys/class/{file[0]}", file[1]);
            var reading = file[0].Replace("type", "temp").Replace("name", "temp1_input");
            _root.Write($"sys/class/{reading}", file[1] == "k10temp" ? "61500" : "30000");
        }

        Run("{{ cpu.temperature | default: 'nil' }}", frozen: true).Shows(row);
    }

    [Theory]
    [InlineData("cpu.temperature", "sys/class/thermal/thermal_zone0/temp", "61500", "61.5")]
    [InlineData("net['eth0'].mac", "sys/class/net/eth0/address", "aa:bb", "aa:bb")]
    public void A_driver_that_hangs_leaves_its_value_nil_until_it_answers(string name, string path, string answer, string row)
    {
        _root.Write("sys/class/thermal/thermal_zone0/type", "cpu");
        _root.Write("proc/net/dev", "-\n-\neth0: 1 0 0 0 0 0 0 0 2");
        Fifo.Make(_root[path]);
        var panel = Run($"{{{{ {name} | default: 'nil' }}}}");
        panel.Shows("nil");

        Fifo.Answer(_root[path], answer);
        Eventually.Equal(row, () => panel.Rows[0].TrimEnd());
    }

    [Theory]
    [InlineData("host.name", "proc/sys/kernel/hostname", "N", 60)]
    [InlineData("host.uptime", "proc/uptime", "N.5 0", 1)]
    [InlineData("cpu.load5", "proc/loadavg", "0 N 0", 5)]
    public void A_value_is_read_again_only_when_it_is_due(string name, string path, string content, int seconds)
    {
        _root.Write(path, content.Replace('N', '1'));
        var panel = Run($"{{{{ {name} }}}}");
        File.WriteAllText(_root[path], content.Replace('N', '2'));
        panel.Advance(Seconds(seconds - 0.1));
        panel.Shows("1");

        panel.Advance(Seconds(0.1));
        panel.Shows("2");
    }

    [Fact]
    public void Mounts_are_real_storage_each_once()
    {
        _root.Write("proc/mounts", """
            overlay / overlay rw 0 0
            tmpfs /run tmpfs rw 0 0
            /dev/loop0 /snap squashfs ro 0 0
            tank /tank zfs rw 0 0
            /dev/sdb1 /b ext4 rw 0 0
            /dev/sdc1 /dead ext4 rw 0 0
            """);

        Run("{{ disk.mounts | map: 'type' | join: ',' }} {{ disk['/b/'].device }} {{ disk.total }}", frozen: true)
            .Shows("overlay,zfs,ext4 /dev/sdb1 1000");
    }

    [Fact]
    public void A_disk_is_measured_every_ten_seconds_and_is_nil_once_it_is_unmounted()
    {
        _root.Write("proc/mounts", "/dev/sda1 /b ext4 rw 0 0");
        var panel = Run("{{ disk['/b'].used | default: 'nil' }}");
        Eventually.Equal("100", () => panel.Rows[0].TrimEnd());
        _used = 200;
        panel.Advance(Seconds(9));
        panel.Shows("100");
        panel.Advance(Seconds(1));
        Eventually.Equal("200", () => panel.Rows[0].TrimEnd());

        _root.Write("proc/mounts", "");
        panel.Advance(Seconds(10));
        panel.Shows("nil");
    }

    [Theory]
    [InlineData("", "tun0 true 192.0.2.7 7 9")]
    [InlineData("tun0 00000000 1 3 0 0 600\neth0 00000000 1 3 0 0 100\nwlan0 000200C0 1 3 0 0 0", "eth0 false aa:bb 1 2")]
    [InlineData("wlan0 00000000 1 3 0 0 0", "wlan0 false  0 0")]
    public void The_network_is_the_cheapest_default_route_or_else_an_interface_with_an_address(string routes, string row)
    {
        _root.Write("proc/net/route", $"Iface Destination Gateway Flags RefCnt Use Metric\n{routes}");
        _root.Write("proc/net/dev", "\n-\n-\neth0: 1 0 0 0 0 0 0 0 2\ntun0: 7 0 0 0 0 0 0 0 9\nwlan0: 0 0 0 0 0 0 0 0 0");
        _root.Write("sys/class/net/eth0/operstate", "dormant");
        _root.Write("sys/class/net/eth0/carrier", "1");
        _root.Write("sys/class/net/eth0/address", "aa:bb");
        _root.Write("sys/class/net/tun0/operstate", "unknown");
        _root.Write("sys/class/net/tun0/carrier", "1");
        _root.Write("sys/class/net/wlan0/operstate", "unknown");

        Run("{{ net.name }} {{ net.up }} {{ net.address }}{{ net.mac }} {{ net.rx }} {{ net.tx }}", frozen: true)
            .Shows(row);
    }

    [Fact]
    public void The_real_loopback_has_its_IPv4_address_and_the_real_root_has_room() => Eventually.Equal("127.0.0.1 yes", () => Toml.Run(
        "[[screen]]\nrows = [\"{{ net['lo'].address }} {% if disk.used > 0 and disk.used <= disk.total %}yes{% endif %}\"]")
        .Rows[0].TrimEnd());

    private TestPanel Run(string template, bool frozen = false) => Toml.RunOn(
        new SystemFiles(_root.Path)
        {
            Addresses = () => new() { ["eth0"] = null, ["tun0"] = "192.0.2.7" },
            Space = mount => mount == "/dead" ? throw new IOException() : (1000, _used, 400),
        },
        template,
        frozen);
}
