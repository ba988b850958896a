using System.Text;

namespace CharConsole.Config;

/// <summary>A panel's TOML file, read and bound. Nothing in it has been opened or run.</summary>
internal sealed class PanelFile
{
    private PanelFile(string path, Machine machine)
    {
        (Path, Faults, Values) = (path, new(path), new(machine));
        Options.Name = System.IO.Path.GetFileNameWithoutExtension(path);
    }

    public string Path { get; }

    /// <summary>What relative paths start from, and where commands run.</summary>
    public string Directory => System.IO.Path.GetDirectoryName(System.IO.Path.GetFullPath(Path))!;

    public Faults Faults { get; }

    public ValueStore Values { get; }

    /// <summary>Usable only if no fault is fatal.</summary>
    public PanelOptions Options { get; } = new() { RefreshInterval = null };

    /// <summary>Runs a menu's action. `render` prints them instead.</summary>
    public Func<Command, CancellationToken, Task> Run { get; set; } = (command, stop) => command.Run(stop);

    public static PanelFile Load(string path, Machine? machine = null)
    {
        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
            var bytes = new byte[(file.CanSeek && file.Length > 0 ? Math.Min(file.Length, Limits.FileBytes) : Limits.FileBytes) + 1];
            return Parse(bytes.AsSpan(0, file.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false)), path, machine);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            var panel = new PanelFile(path, machine ?? new());
            panel.Faults.Add(Position.Start, error switch
            {
                FileNotFoundException or DirectoryNotFoundException or ArgumentException =>
                    "there is no such file; `charconsole init` writes one",
                _ when System.IO.Directory.Exists(path) => "this is a directory, not a panel's file",
                _ => $"the file cannot be read: {error.Message}",
            });
            return panel;
        }
    }

    public static PanelFile Parse(string text, string path, Machine? machine = null) => Parse(Encoding.UTF8.GetBytes(text), path, machine);

    public static PanelFile Parse(ReadOnlySpan<byte> bytes, string path, Machine? machine = null)
    {
        var panel = new PanelFile(path, machine ?? new());
        if (bytes.Length > Limits.FileBytes)
        {
            panel.Faults.Add(Position.Start, "the file is past the limit of 1 MB");
        }
        else if (FileText.Decode(bytes, panel.Faults) is { } text && new TomlTree(panel.Faults).Parse(text) is { } root)
        {
            panel.Bind(Section.Open(root, Grammar.File, panel.Faults)!);
        }

        return panel;
    }

    private void Bind(Section file)
    {
        var liquid = new Liquid(Values, Faults);
        var pins = new PinRegister(Faults);
        var display = new DisplayBinder(Options, pins, Faults).Bind(file["display"], file);
        new InputBinder(Options, pins, Faults).Bind(file["input"]);
        Options.Glyphs = new GlyphBinder(Faults).Bind(file["glyphs"], Values);

        var commands = new CommandBinder(this, liquid);
        new ValueBinder(this, liquid, commands).Bind(file["values"]);
        var screens = new ScreenBinder(this, liquid, commands, display.Size);
        screens.Bind(file, display.Farewell);
        Options.Menu = new MenuBinder(this, liquid, commands, screens).Bind(file["menu"]);
        Options.Screensaver = new SaverBinder(this, liquid, display.Size?.Columns).Bind(file["screensaver"]);
        Options.Attach = moment => Values.Moment = moment;
        Options.HardwareSignature = $"{display.Definition}{file["input"]}";
    }
}
