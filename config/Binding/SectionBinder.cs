using System.Globalization;
using CharConsole.Config.Hardware;
using CharConsole.Config.Schema;
using CharConsole.Config.Toml;
using Microsoft.Extensions.Configuration;

namespace CharConsole.Config.Binding;

/// <summary>A section of a host's configuration, read as if it were the hardware's part of a panel's file.</summary>
internal sealed class SectionBinder
{
    public static readonly TableDescriptor Descriptor = new(
        "configuration",
        "a panel's configuration",
        new("display", KeyType.Table(() => HardwareBinder.Display), "The module and its wiring."),
        new("input", KeyType.Table(() => InputBinder.Descriptor), "Buttons and knobs."),
        new("backlight", KeyType.Table(() => LightBinder.Descriptor), "When the display is lit, and how."),
        new("output", KeyType.OneOf<PanelOutput>(), "Where the frames go."));

    private readonly List<string> _keys = [];
    private readonly Diagnostics _faults;

    public SectionBinder() => _faults = new("") { Keys = _keys };

    /// <exception cref="PanelException">Something in it is not understood; the message has every fault.</exception>
    public void Bind(IConfiguration configuration, PanelOptions options)
    {
        var root = Convert(configuration, key: "panel") ?? Node.NewTable(Position.Start);
        if (Section.Open(root, SectionBinder.Descriptor, _faults) is { } section)
        {
            Bind(section, options);
        }

        if (!_faults.IsEmpty)
        {
            throw new PanelException($"{_faults}".TrimEnd());
        }
    }

    private static bool IsIndex(IConfigurationSection child) => int.TryParse(child.Key, NumberStyles.None, null, out _);

    private void Bind(Section section, PanelOptions options)
    {
        var bound = new PanelOptions();
        if (HardwareBinder.Bind(section, bound, new(), _faults).Farewell is { } farewell)
        {
            _faults.Add(farewell.KeyAt, "a farewell is not hardware; set PanelOptions.Farewell");
        }

        if (section.Has("display"))
        {
            HardwareBinder.Copy(bound, options);
        }

        if (Section.Open(section["backlight"], LightBinder.Descriptor, _faults) is { } light)
        {
            options.LightDevice = LightDeviceBinder.Bind(light) ?? options.LightDevice;
            light.Close("a light's hardware");
        }

        options.Inputs = [.. options.Inputs, .. bound.Inputs];
        options.Output = _faults.Choice<PanelOutput>(section["output"]) ?? options.Output;
    }

    // Null for a key that is there with nothing in it, which is how a later source takes back an earlier one's.
    private Node? Convert(IConfiguration configuration, string key)
    {
        var section = configuration as IConfigurationSection;
        _keys.Add(section?.Path ?? "the configuration");
        var at = new Position(_keys.Count, 1);
        var children = configuration.GetChildren().ToList();
        object? value = section?.Value switch
        {
            { Length: > 0 } text => bool.TryParse(text, out var flag) ? flag : text,
            "" => null,
            _ when children is [] => null,
            _ when children.TrueForAll(IsIndex) => children.Select(child => Convert(child, key)).OfType<Node>().ToList(),
            _ => Table(children),
        };
        return value is null ? null : new(value, at) { Key = key };
    }

    private OrderedDictionary<string, Node> Table(List<IConfigurationSection> children)
    {
        var table = new OrderedDictionary<string, Node>();
        foreach (var child in children)
        {
            var key = child.Key.ToLowerInvariant();
            if (Convert(child, key) is { } node)
            {
                table[key] = node;
            }
        }

        return table;
    }
}
