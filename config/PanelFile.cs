using System.Text;
using CharConsole.Config.Hardware;

namespace CharConsole.Config;

/// <summary>A panel's TOML file, read and bound. Nothing in it has been opened or run.</summary>
internal sealed class PanelFile
{
    private PanelFile(string path, Machine? machine, ProgramBindings? bindings)
    {
        Path = path;
        ProgramBindings = bindings;
        Diagnostics = new(path);
        Values = new(machine ?? new());
        Call = (name, value, stop) =>
            bindings?.Actions[name](value, stop) ?? throw new PanelException($"{name} needs the program that gives it");
    }

    public string Path { get; }

    public string Name => System.IO.Path.GetFileNameWithoutExtension(Path);

    /// <summary>Worked out once, since the working directory may be renamed or removed.</summary>
    public string FullPath { get => field ??= System.IO.Path.GetFullPath(Path); private init; }

    /// <summary>What relative paths start from, and where commands run.</summary>
    public string Directory => System.IO.Path.GetDirectoryName(FullPath)!;

    public Diagnostics Diagnostics { get; }

    public ValueStore Values { get; }

    public KeyNames KeyNames { get; } = new();

    /// <summary>Null if there is no program, whose values and actions are then taken on trust.</summary>
    public ProgramBindings? ProgramBindings { get; }

    /// <summary>What the binders have made of it.</summary>
    public PanelOptions Bound { get; } = new();

    /// <summary>Null if it has no [lcdproc]. Only a running panel serves it.</summary>
    public LcdprocOptions? Lcdproc { get; set; }

    /// <summary>Null if it has no [mqtt]. Only a running panel connects.</summary>
    public MqttPlan? Mqtt { get; set; }

    /// <summary>Null if it has no [words].</summary>
    public PanelWords? Words { get; set; }

    /// <summary>Gives a panel's options the file's glyphs.</summary>
    public Action<PanelOptions> DefineGlyphs { get; set; } = _ => { };

    /// <summary>A panel of this file alone, whose values ask for the frames that they need. Usable only if no fault is fatal.</summary>
    public PanelOptions Options => field ??= Describe(new() { Name = Name, RefreshInterval = null });

    /// <summary>Runs an action's command. `render` prints them instead.</summary>
    public Func<Command, CancellationToken, Task> Run { get; set; } = (command, stop) => command.Run(stop);

    /// <summary>Makes an action's request.</summary>
    public Func<WebCall, CancellationToken, Task> Post { get; set; } = (call, stop) => HttpSender.Send(call, null, stop);

    /// <summary>Publishes an action's message.</summary>
    public Func<Message, CancellationToken, Task> Publish { get; set; } = (_, _) => throw new PanelException(Link.Absent);

    /// <summary>Calls an action that the program gives, with the value that was edited.</summary>
    public Func<string, string?, CancellationToken, Task> Call { get; set; }

    public static PanelFile Load(string path, Machine? machine = null, ProgramBindings? bindings = null) =>
        new PanelFile(path, machine, bindings).Read();

    /// <summary>Whatever is at its path now.</summary>
    public PanelFile LoadAgain() => new PanelFile(Path, Values.Machine, ProgramBindings) { FullPath = FullPath }.Read();

    public static PanelFile Parse(string text, string path, Machine? machine = null) => Parse(Encoding.UTF8.GetBytes(text), path, machine);

    public static PanelFile Parse(ReadOnlySpan<byte> bytes, string path, Machine? machine = null)
    {
        var panel = new PanelFile(path, machine, bindings: null);
        panel.Parse(bytes);
        return panel;
    }

    /// <summary>Puts what the file says into a panel's options. Its screens, alerts, inputs and keys join any that are there.</summary>
    public PanelOptions Describe(PanelOptions options)
    {
        HardwareBinder.Copy(Bound, options);
        options.Inputs = [.. options.Inputs.Union(Bound.Inputs)];
        options.Screens = [.. options.Screens.Union(Bound.Screens)];
        options.Alerts = [.. options.Alerts.Union(Bound.Alerts)];
        options.Footer = Bound.Footer ?? options.Footer;
        options.Menu = Bound.Menu ?? options.Menu;
        options.Screensaver = Bound.Screensaver ?? options.Screensaver;
        options.Farewell = Bound.Farewell ?? options.Farewell;

        options.MenusWrap = Bound.MenusWrap ?? options.MenusWrap;
        options.Backlight = Bound.Backlight ?? options.Backlight;
        options.LightDevice = Bound.LightDevice ?? options.LightDevice;
        options.Words = Words ?? options.Words;
        foreach (var (key, item) in Bound.Keys)
        {
            options.Keys[key] = item;
        }

        DefineGlyphs(options);
        options.Loaded += panel => Values.Panel = panel;
        return options;
    }

    private PanelFile Read()
    {
        if (ReadBytes() is { } bytes)
        {
            Parse(bytes.Span);
        }

        return this;
    }

    private ReadOnlyMemory<byte>? ReadBytes()
    {
        try
        {
            var sharing = FileShare.ReadWrite | FileShare.Delete;
            using var file = new FileStream(FullPath, FileMode.Open, FileAccess.Read, sharing, bufferSize: 0);
            var bytes = new byte[(file.CanSeek && file.Length > 0 ? Math.Min(file.Length, Limits.FileBytes) : Limits.FileBytes) + 1];
            return bytes.AsMemory(0, file.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            Diagnostics.Add(Position.Start, error switch
            {
                FileNotFoundException or DirectoryNotFoundException or ArgumentException =>
                    "there is no such file; `charconsole init` writes one",
                _ when System.IO.Directory.Exists(FullPath) => "this is a directory, not a panel's file",
                _ => $"the file cannot be read: {error.Message}",
            });
            return default(ReadOnlyMemory<byte>?);
        }
    }

    private void Parse(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length > Limits.FileBytes)
        {
            Diagnostics.Add(Position.Start, "the file is past the limit of 1 MB");
        }
        else if (FileText.Decode(bytes, Diagnostics) is { } text && new TomlTree(Diagnostics).Parse(text) is { } root)
        {
            new FileBinder(this).Bind(Section.Open(root, Grammar.File, Diagnostics)!);
        }
    }
}
