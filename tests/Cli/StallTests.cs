using System.Net.Sockets;
using System.Text;

namespace CharConsole.Tests.Cli;

/// <summary>A panel as a process, whose surroundings have stopped answering.</summary>
public sealed class StallTests : IDisposable
{
    private const string Hello = "[[screen]]\nrows = ['hello']\n";

    private readonly RunningCommand _panel = new();

    public void Dispose() => _panel.Dispose();

    [Fact]
    public void A_full_log_pipe_holds_up_neither_the_start_nor_a_reload_nor_the_stop()
    {
        StartAfter($"{FullPipe()}; exec 2>&3");
        _panel.Shows("hello");
        _panel.Save("[[screen]]\nrows = ['again']");

        Eventually.True(() => _panel.Output.Contains("|again           |"));
        Assert.Equal(0, _panel.Stop());
    }

    [Fact]
    public void A_full_output_pipe_holds_up_neither_the_log_nor_the_stop()
    {
        StartAfter($"{FullPipe()}; exec >&3");
        _panel.Shows("hello");
        _panel.Signal("HUP");

        _panel.Logs("Reloaded tested.toml.");
        Assert.Equal(0, _panel.Stop());
    }

    [Theory]
    [InlineData("exec 2>&-")]
    [InlineData("exec 2</dev/null")]
    [InlineData("exec 2>/dev/full")]
    public void A_standard_error_that_cannot_be_written_stops_nothing(string redirection)
    {
        StartAfter(redirection);
        _panel.Shows("hello");

        Assert.Equal(0, _panel.Stop());
        Assert.Equal("|hello           |\n|                |\n", _panel.Output);
    }

    [Fact]
    public void A_full_notify_socket_holds_up_nothing_and_hears_of_the_start_once_it_has_room()
    {
        var address = new UnixDomainSocketEndPoint(_panel.Folder["notify"]);
        using var systemd = new Socket(AddressFamily.Unix, SocketType.Dgram, ProtocolType.Unspecified) { ReceiveTimeout = 30_000 };
        systemd.Bind(address);
        while (Record.Exception(SendOne) is null)
        {
        }

        _panel.Variables["NOTIFY_SOCKET"] = _panel.Folder["notify"];
        _panel.Variables["WATCHDOG_USEC"] = "600000";
        _panel.Run(Hello);
        _panel.Shows("hello");

        var buffer = new byte[100];
        Eventually.Equal("READY=1", () => Encoding.ASCII.GetString(buffer, 0, systemd.Receive(buffer)));
        Assert.Equal(0, _panel.Stop());

        void SendOne()
        {
            using var other = new Socket(AddressFamily.Unix, SocketType.Dgram, ProtocolType.Unspecified) { Blocking = false };
            other.SendTo([0], address);
        }
    }

    [Fact]
    public void Settings_that_are_read_late_are_taken_then_and_a_save_that_hangs_is_given_up_at_the_stop()
    {
        var saved = Fifo.Make(_panel.Folder["state/tested.settings.json"]);
        _panel.Run("[values]\na = { default = 1, save = true }\n[[screen]]\nrows = ['{{ a }}']\n[keys]\nup = { set = { a = 9 } }");
        _panel.Shows("1");
        Assert.Contains("settings are not saved: the disk has not answered yet", _panel.Ask("status").Out);

        Fifo.Answer(saved, """{"version":1,"settings":{"a":7}}""");
        _panel.Shows("7");

        using var draft = Fifo.MakeFull(saved + ".new");
        _panel.Ask("key", "up");
        Eventually.Equal("9\n", () => _panel.Ask("get", "a").Out);
        Assert.Equal(0, _panel.Stop());
        Assert.Contains("The disk does not answer, so the panel stops without saving its settings.\n", _panel.Errors);
    }

    [Fact]
    public void Files_that_hang_take_no_thread_from_the_pool()
    {
        var hung = Enumerable.Range(0, 8).Select(number => $"f{number} = {{ file = '{Fifo.Make(_panel.Folder[$"f{number}"])}' }}\n");
        _panel.Folder.Write("word", "well");
        _panel.Variables["DOTNET_ThreadPool_ForceMaxWorkerThreads"] = "4";
        _panel.Run($"[values]\n{string.Concat(hung)}word = {{ file = 'word' }}\n[[screen]]\nrows = ['{{{{ word }}}}']");

        _panel.Shows("well");
        Assert.Equal(0, _panel.Stop());
    }

    [Theory]
    [InlineData("[values]\nx = { stream = 'SCRIPT' }\n" + Hello)]
    [InlineData("[values]\nx = { command = 'SCRIPT', timeout = '1h' }\n" + Hello)]
    [InlineData("[[screen]]\nconsole = { command = 'SCRIPT' }")]
    public void A_command_and_its_children_end_with_a_panel_that_is_killed(string file)
    {
        _panel.Run(file.Replace("SCRIPT", "trap \"\" HUP; sleep 1000 & echo $$ $! >draft; mv draft ids; wait"));
        Eventually.True(() => File.Exists(_panel.Folder["ids"]));
        _panel.Shows(file.Contains(Hello) ? "hello" : "");

        _panel.Signal("KILL");
        foreach (var id in File.ReadAllText(_panel.Folder["ids"]).Trim().Split(' '))
        {
            Eventually.True(() => !File.Exists($"/proc/{id}/status") || File.ReadAllText($"/proc/{id}/status").Contains("zombie"));
        }
    }

    // Descriptor 3 is left open on it.
    private string FullPipe() =>
        $"exec 3<>{Fifo.Make(_panel.Folder["pipe"])}; dd if=/dev/zero of=pipe bs=4096 oflag=nonblock 2>/dev/null";

    private void StartAfter(string script)
    {
        _panel.Save(Hello);
        _panel.StartProgram("sh", "-c", $"{script}; exec dotnet \"$0\" run tested.toml", RunningCommand.Assembly);
    }
}
