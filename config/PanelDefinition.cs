using System.Text;
using CharConsole.Config.Binding;
using CharConsole.Config.Common;
using CharConsole.Config.Templates;
using CharConsole.Config.Toml;
using CharConsole.Config.Values;
using Fluid.Values;

namespace CharConsole.Config;

/// <summary>
/// A panel's TOML file, compiled. It never changes and holds nothing of a running panel: <see cref="Describe"/> makes the core's
/// objects from it afresh for each set of options. Compiling opens and runs nothing but the file.
/// </summary>
internal sealed class PanelDefinition
{
    private readonly ProgramBindings? _program;
    private readonly BoundFile _file;

    private PanelDefinition(string path, string? fullPath, ProgramBindings? program, Func<PanelDefinition, ReadOnlyMemory<byte>?> read)
    {
        Path = path;
        FullPath = fullPath ?? (path == "" ? "" : System.IO.Path.GetFullPath(path));
        Diagnostics = new(path);
        _program = program;
        _file = (read(this) is { } bytes ? Compile(bytes.Span) : null) ?? new(new(), new(), new());
    }

    public string Path { get; }

    /// <summary>It is worked out once, since the working directory may be renamed or removed.</summary>
    public string FullPath { get; }

    public string Name => System.IO.Path.GetFileNameWithoutExtension(Path);

    /// <summary>If any fault is fatal, nothing else here may be used.</summary>
    public Diagnostics Diagnostics { get; }

    /// <summary>Options that have only its name, its display, its inputs and its light.</summary>
    public PanelOptions Hardware => _file.Hardware;

    /// <summary>Null if it has no [lcdproc]. Only a running panel serves it.</summary>
    public LcdprocOptions? Lcdproc => _file.Lcdproc;

    public bool HasBroker => _file.CreateMqtt is not null;

    /// <param name="path">The file.</param>
    /// <param name="program">Null if there is no program, whose values and actions are then taken on trust.</param>
    public static PanelDefinition Load(string path, ProgramBindings? program = null) => new(path, fullPath: null, program, ReadFile);

    public static PanelDefinition Parse(string text, string path) => Parse(Encoding.UTF8.GetBytes(text), path);

    public static PanelDefinition Parse(byte[] bytes, string path) => new(path, fullPath: null, program: null, _ => bytes);

    /// <summary>Whatever is at its path now.</summary>
    public PanelDefinition LoadAgain() => new(Path, FullPath, _program, ReadFile);

    /// <summary>Puts what the file says into a panel's options. Its screens, alerts, inputs and keys join any that are there.</summary>
    /// <returns>The options' broker, which the caller may join; null if the file has none.</returns>
    public MqttOptions? Describe(PanelOptions options, PanelServices services)
    {
        HardwareBinder.Copy(Hardware, options);
        options.Inputs = [.. options.Inputs.Union(Hardware.Inputs)];
        options.LightDevice = Hardware.LightDevice ?? options.LightDevice;
        options.MenusWrap = Hardware.MenusWrap ?? options.MenusWrap;
        options.FilePath = Path;
        options.ExtraKeys = [.. options.ExtraKeys.Union(_file.Keys.Used)];
        options.RefusesUnknownKeys = !_file.Keys.AcceptsAnyName;

        // Without a bridge of the caller's, a topic can still be read once, and nothing is published.
        services = HasBroker && services.Broker is null ? services with { Broker = new() } : services;
        var panel = new PanelInstance(options, services, _file.Language) { Mqtt = _file.CreateMqtt?.Invoke() };
        foreach (var add in _file.Parts)
        {
            add(panel);
        }

        return panel.Mqtt;
    }

    /// <summary>Adds a stand-in for a value or a field of one. Its text is read as the value's source would be, and "nil" is nil.</summary>
    /// <exception cref="PanelException">There is no such value, or the text does not suit it.</exception>
    public void AddStandIn(StandIns standIns, string name, string text)
    {
        var path = ValuePath.Parse(name);
        if (_file.Symbols.PathFault(path) is { } fault)
        {
            throw new PanelException(fault);
        }

        var symbol = path.Fields is [] ? _file.Symbols.Find(path.Name) : null;
        standIns.Add(path, symbol switch
        {
            SettingSymbol setting => ReadForSetting(setting.Prototype, text),
            _ when text == "nil" => NilValue.Instance,
            SourceSymbol { Parser: { } parse } => parse(text),
            _ => Data.Parse(text),
        });
    }

    // A stand-in need only be of the setting's type, and may be outside its limits.
    private static StringValue ReadForSetting(Setting setting, string text) => setting switch
    {
        Setting<decimal> number when !number.TryConvert(text, out _) => throw InvalidValue(setting, text),
        Setting<bool> flag when !flag.TryConvert(text, out _) => throw InvalidValue(setting, text),
        _ => new(text),
    };

    private static PanelException InvalidValue(Setting setting, string text) =>
        new($"{setting.Name} must be {setting.GetUnmetRequirement(text)}");

    private static ReadOnlyMemory<byte>? ReadFile(PanelDefinition definition)
    {
        try
        {
            var sharing = FileShare.ReadWrite | FileShare.Delete;
            using var file = new FileStream(definition.FullPath, FileMode.Open, FileAccess.Read, sharing, bufferSize: 0);
            var bytes = new byte[(file.CanSeek && file.Length > 0 ? Math.Min(file.Length, Limits.FileBytes) : Limits.FileBytes) + 1];
            return bytes.AsMemory(0, file.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            definition.Diagnostics.Add(Position.Start, error switch
            {
                FileNotFoundException or DirectoryNotFoundException or ArgumentException =>
                    "there is no such file; `charconsole init` writes one",
                _ when Directory.Exists(definition.FullPath) => "this is a directory, not a panel's file",
                _ => $"the file cannot be read: {error.Message}",
            });
            return default(ReadOnlyMemory<byte>?);
        }
    }

    private BoundFile? Compile(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length > Limits.FileBytes)
        {
            Diagnostics.Add(Position.Start, "the file is past the limit of 1 MB");
            return null;
        }

        if (FileText.Decode(bytes, Diagnostics) is not { } text || new TomlTree(Diagnostics).Parse(text) is not { } root)
        {
            return null;
        }

        var table = Section.Open(root, FileBinder.Descriptor, Diagnostics)!;
        return new FileBinder(table, Name, System.IO.Path.GetDirectoryName(FullPath)!, _program).Bind();
    }
}
