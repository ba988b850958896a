using System.Diagnostics;
using System.Text;

namespace CharConsole.Tests;

/// <summary>The built command as a child process, with its file, its socket and its state in a folder of its own.</summary>
internal sealed class RunningCommand : IDisposable
{
    private readonly Sandbox _client = new();
    private readonly StringBuilder _output = new();
    private readonly StringBuilder _errors = new();
    private Process _process;
    private Task _reading;

    public static string Assembly => Path.Combine(AppContext.BaseDirectory, "charconsole.dll");

    public Folder Folder => _client.Folder;

    public string Socket => Folder["run/tested.sock"];

    /// <summary>Added to the environment of the next start.</summary>
    public Dictionary<string, string> Variables { get; } = [];

    public StreamWriter Input => _process.StandardInput;

    public string Output => Read(_output);

    public string Errors => Read(_errors).Replace(Folder.Path + "/", "");

    /// <summary>Writes tested.toml, for a 16x2 LCD unless the text has a [display] of its own.</summary>
    public void Save(string text) =>
        Folder.Write("tested.toml", text.Contains("[display]") ? text : $"{text}\n[display]\nmodel = 'lcd1602'");

    /// <summary>Runs a panel, and waits until its socket answers.</summary>
    public void Run(string text, params string[] flags)
    {
        Save(text);
        Start(["run", "tested.toml", .. flags]);
        Eventually.True(() => Ask("status").Status == 0 || _process.HasExited);
        Assert.False(_process.HasExited, Errors);
    }

    public void Start(params string[] arguments) => StartProgram("dotnet", [Assembly, .. arguments]);

    /// <summary>For a program that starts the command in its turn.</summary>
    public void StartProgram(string program, params string[] arguments)
    {
        // Tests that run under nohup would pass on their deafness to a hang-up.
        var start = new ProcessStartInfo("env", ["--default-signal=HUP", program, .. arguments])
        {
            WorkingDirectory = Folder.Path,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        start.Environment.Remove("NOTIFY_SOCKET");
        start.Environment.Remove("JOURNAL_STREAM");
        start.Environment["CHARCONSOLE_SOCKET"] = Socket;
        start.Environment["CHARCONSOLE_STATE_DIR"] = Folder["state"];
        start.Environment["RUNTIME_DIRECTORY"] = Folder["run"];
        foreach (var (name, value) in Variables)
        {
            start.Environment[name] = value;
        }

        _process?.Dispose();
        _process = Process.Start(start);
        _reading = Task.WhenAll(Collect(_process.StandardOutput, _output), Collect(_process.StandardError, _errors));
    }

    /// <summary>Runs set, get, notify, key or status against it.</summary>
    public (int Status, string Out, string Error) Ask(params string[] arguments) => _client.Run([.. arguments, "--panel", "tested"]);

    /// <summary>Waits for these rows, without their trailing spaces and blank last rows.</summary>
    public void Shows(params string[] rows) => Eventually.Equal(string.Join('\n', rows), () =>
    {
        var shown = Ask("status").Out.Split('\n').Where(line => line.StartsWith('|'));
        return string.Join('\n', shown.Select(line => line[1..^1].TrimEnd())).TrimEnd();
    });

    public void Logs(string text) => Eventually.True(() => Errors.Contains(text));

    public void Signal(string name)
    {
        using var kill = Process.Start("sh", ["-c", $"kill -s {name} {_process.Id}"]);
        kill.WaitForExit();
    }

    /// <summary>Waits for its end and for all its output, and returns its exit status.</summary>
    public int Wait()
    {
        Eventually.True(() => _process.HasExited && _reading.IsCompleted);
        return _process.ExitCode;
    }

    public int Stop()
    {
        Signal("TERM");
        return Wait();
    }

    public void Dispose()
    {
        _process?.Kill(entireProcessTree: true);
        _process?.WaitForExit();
        _process?.Dispose();
        _client.Dispose();
    }

    private static string Read(StringBuilder text)
    {
        lock (text)
        {
            return text.ToString();
        }
    }

    private static async Task Collect(StreamReader stream, StringBuilder text)
    {
        var buffer = new char[4096];
        while (await stream.ReadAsync(buffer).ConfigureAwait(false) is > 0 and var count)
        {
            lock (text)
            {
                text.Append(buffer, 0, count);
            }
        }
    }
}
