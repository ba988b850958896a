using CharConsole.Config;

namespace CharConsole.Cli.Support;

/// <summary>What a command sees of the process around it. The writers are asked for each time, since the preview swaps them.</summary>
internal sealed class Shell(Func<TextWriter> output, Func<TextWriter> errors, Func<string, string?> variables)
{
    private static readonly TimeSpan WriteTimeout = TimeSpan.FromSeconds(1);

    public TextWriter Out => output();

    public TextWriter Error => errors();

    /// <summary>Where panels keep their settings and their wear.</summary>
    public string StateDirectory => StateFolder.Find(variables);

    public string? Variable(string name) => variables(name) is { Length: > 0 } value ? value : null;

    public static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(Shell).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    /// <summary>A row a line, between bars.</summary>
    public static string Framed(IEnumerable<string> rows) => string.Concat(rows.Select(row => $"|{row}|\n"));

    /// <summary>Writes what is not worth waiting for long, should the pipe be full or the terminal stopped.</summary>
    public static void WriteBestEffort(TextWriter writer, string text)
    {
        if (text != "")
        {
            Task.WaitAny([DedicatedThread.Run(() => writer.Write(text))], WriteTimeout);
        }
    }

    public static Task WritePicture(string path, string svg) =>
        File.WriteAllTextAsync(path == "" ? throw new CommandException(Exit.BadUsage, "--svg needs a file's name") : path, svg);

    /// <summary>Loads a panel that is to be run, and reports its faults. Without a path, the built-in monitor.</summary>
    public PanelDefinition Load(string? path)
    {
        var panel = path is null ? PanelDefinition.Parse(Resource("monitor.toml"), "monitor.toml") : PanelDefinition.Load(path);
        if (panel.Diagnostics.AreFatal)
        {
            Error.Write(panel.Diagnostics);
            throw new CommandException(Exit.BadUsage, "");
        }

        WriteBestEffort(Error, $"{panel.Diagnostics}");
        return panel;
    }
}
