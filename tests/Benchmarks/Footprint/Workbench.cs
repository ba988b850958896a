using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace CharConsole.Benchmarks;

/// <summary>A folder in which the native binary runs on stand-ins for an I2C adapter and a GPIO chip.</summary>
internal sealed class Workbench : IDisposable
{
    public const string OnAdapter = "device = '/dev/i2c-99'\n";

    public static readonly string Binary = Path.GetFullPath("out/charconsole");

    private readonly List<Process> _started = [];

    public Workbench()
    {
        Execute("cc", "-O2", "-shared", "-fPIC", "-o", "fake-board.so", Path.GetFullPath("tests/Benchmarks/Footprint/fake-board.c"));
        File.WriteAllText(this["gpiochip99"], "");
    }

    public string Folder { get; } = Directory.CreateTempSubdirectory().FullName;

    /// <summary>The line of [input] that names the stand-in.</summary>
    public string OnChip => $"chip = '{this["gpiochip99"]}'\n";

    public string this[string name] => Path.Combine(Folder, name);

    /// <summary>Null, with a missed target, if the binary has not been built.</summary>
    public static Workbench? Open(string benchmark, Targets targets)
    {
        if (File.Exists(Binary))
        {
            return new();
        }

        targets.Check(benchmark, "first run: dotnet publish host/Cli -c Release -r linux-x64 -p:PublishAot=true -o out", false);
        return null;
    }

    public static int FreePort()
    {
        using var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        return ((IPEndPoint)probe.LocalEndpoint).Port;
    }

    /// <summary>Sends a panel a command, with any more of its JSON's fields, and returns the reply.</summary>
    public string Ask(string name, string command, string fields = "")
    {
        using var socket = new Socket(AddressFamily.Unix, SocketType.Stream, ProtocolType.Unspecified);
        socket.Connect(new UnixDomainSocketEndPoint(this[$"{name}.sock"]));
        socket.Send(Encoding.UTF8.GetBytes($"{{\"command\":\"{command}\"{fields}}}\n"));
        using var reader = new StreamReader(new NetworkStream(socket));
        return reader.ReadLine() ?? "";
    }

    /// <summary>Runs a panel, and returns once its first frame has been sent. Its edges come from the FIFO NAME.edges.</summary>
    public Process Run(string name, string toml)
    {
        File.WriteAllText(this[$"{name}.toml"], toml);
        Execute("mkfifo", $"{name}.edges");
        var process = Start(name, Binary, "run", $"{name}.toml");
        return process.StandardOutput.ReadLine() == "frame" ? process : throw new IOException($"{name} did not use the fake adapter.");
    }

    /// <summary>Starts a program that sees the stand-ins, and the panel of this name. Its I2C goes to any NAME.wire.</summary>
    public Process Start(string name, string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = Folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        start.Environment["LD_PRELOAD"] = this["fake-board.so"];
        start.Environment["CHARCONSOLE_SOCKET"] = this[$"{name}.sock"];
        start.Environment["CHARCONSOLE_STATE_DIR"] = Folder;
        start.Environment["EDGES"] = this[$"{name}.edges"];
        if (File.Exists(this[$"{name}.wire"]))
        {
            start.Environment["WIRE"] = this[$"{name}.wire"];
        }

        _started.Add(Process.Start(start)!);
        return _started[^1];
    }

    /// <summary>Runs a program to its end, and returns its first line.</summary>
    public string Execute(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments) { WorkingDirectory = Folder, RedirectStandardOutput = true };
        using var process = Process.Start(start)!;
        var line = process.StandardOutput.ReadLine();
        process.WaitForExit();
        return process.ExitCode == 0 ? line ?? "" : throw new IOException($"{program} failed.");
    }

    public void Dispose()
    {
        foreach (var process in _started)
        {
            process.Kill();
            process.WaitForExit();
            process.Dispose();
        }

        Directory.Delete(Folder, recursive: true);
    }
}
