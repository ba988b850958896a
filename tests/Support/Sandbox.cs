using CharConsole.Cli;
using CharConsole.Cli.Support;

namespace CharConsole.Tests;

/// <summary>The command, run in this process, with its state and sockets in a folder of its own.</summary>
internal sealed class Sandbox : IDisposable
{
    public Folder Folder { get; } = new();

    public Shell Shell(TextWriter output, TextWriter errors) => new(() => output, () => errors, name => name switch
    {
        "CHARCONSOLE_STATE_DIR" => Folder["state"],
        "RUNTIME_DIRECTORY" => Folder["run"],
        _ => null,
    });

    public (int Status, string Out, string Error) Run(params string[] arguments)
    {
        var (output, errors) = (new StringWriter(), new StringWriter());
        var status = Task.Run(() => new CommandLine(Shell(output, errors)).Run(arguments)).GetAwaiter().GetResult();
        return (status, $"{output}", $"{errors}".Replace(Folder.Path + "/", ""));
    }

    public void Dispose() => Folder.Dispose();
}
