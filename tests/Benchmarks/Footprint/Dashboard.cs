using System.Diagnostics;

namespace CharConsole.Benchmarks;

/// <summary>One dashboard of a clock, two bars and the uptime, for the native binary and for Debian's LCD4Linux.</summary>
internal static class Dashboard
{
    public const string Screen = """
        [[screen]]
        rows = [
          ["{{ host.name }}", { text = "{{ now | date: '%H:%M:%S' }}", align = "right" }],
          ["CPU ", { bar = "cpu.percent" }, { text = "{{ cpu.percent | round }}%", width = 4, align = "right" }],
          ["RAM ", { bar = "memory.percent" }, { text = "{{ memory.percent | round }}%", width = 4, align = "right" }],
          "Up {{ host.uptime | duration }}",
        ]
        """;

    private const string Lcd4Linux = "/usr/sbin/lcd4linux";
    private const string Cpu = "proc_stat::cpu('busy',900)";
    private const string Memory = "100-meminfo('MemAvailable')*100/meminfo('MemTotal')";

    private const string Lcd4LinuxDisplay = """
        Display D {
            Driver 'HD44780'
            Model 'generic'
            Bus 'i2c'
            Port '/dev/i2c-99'
            Device '39'
            DDevice '0'
            Bits '4'
            Size '20x4'
            asc255bug 0
            Wire {
                RW 'DB5'
                RS 'DB4'
                ENABLE 'DB6'
                GPO 'GND'
            }
        }
        Display 'D'
        Layout 'L'

        """;

    private static readonly (int Row, int Column, string Class, string Expression, string[] Settings)[] Widgets =
    [
        (1, 1, "Text", "uname('nodename')", ["width 10"]),
        (1, 13, "Text", "strftime('%H:%M:%S',time())", ["width 8"]),
        (2, 5, "Bar", Cpu, ["length 12", "direction 'E'", "min 0", "max 100"]),
        (2, 17, "Text", Cpu, ["width 4", "precision 0"]),
        (3, 5, "Bar", Memory, ["length 12", "direction 'E'", "min 0", "max 100"]),
        (3, 17, "Text", Memory, ["width 4", "precision 0"]),
        (4, 1, "Text", "uptime('%H:%M')", ["width 10"]),
    ];

    /// <summary>Null if it is not installed.</summary>
    public static Process? StartLcd4Linux(Workbench bench)
    {
        if (!File.Exists(Lcd4Linux))
        {
            return null;
        }

        // It refuses a file that others can read.
        File.WriteAllText(bench["lcd4linux.conf"], Lcd4LinuxConfiguration());
        bench.Execute("chmod", "600", "lcd4linux.conf");

        // It would otherwise join the machine's D-Bus.
        var nowhere = $"BUS_ADDRESS=unix:path={bench["no-bus"]}";
        return bench.Start("lcd4linux", "env", $"DBUS_SESSION_{nowhere}", $"DBUS_SYSTEM_{nowhere}", Lcd4Linux, "-Fqf", "lcd4linux.conf");
    }

    private static string Lcd4LinuxConfiguration()
    {
        var widgets = Widgets.Select(widget => Section(
            $"Widget W{widget.Row}x{widget.Column}",
            [$"class '{widget.Class}'", $"expression {widget.Expression}", "update 1000", .. widget.Settings]));
        var places = Widgets.Select(widget => $"Row{widget.Row}.Col{widget.Column} 'W{widget.Row}x{widget.Column}'");
        return Lcd4LinuxDisplay + string.Concat(widgets) + Section("Layout L", places);
    }

    private static string Section(string heading, IEnumerable<string> lines) => $"{heading} {{\n{string.Join('\n', lines)}\n}}\n";
}
