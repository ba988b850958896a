using CharConsole.Config.Schema;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Hardware;

/// <summary>Reads pin numbers, and reports each that is used twice.</summary>
internal sealed class PinRegistry(Diagnostics faults)
{
    public const int HighestLine = 1023;

    public static readonly KeyType PinType = KeyType.Named("pin", () => KeyType.AnyOf(KeyType.Integer(0), KeyType.Text));
    public static readonly KeyType ChipType = KeyType.AnyOf(KeyType.Text, KeyType.Integer());

    private readonly Dictionary<(string Chip, int Pin), (string Signal, Position At)> _used = [];

    /// <summary>The display's GPIO chip, which is the inputs' too unless they name another.</summary>
    public string DisplayChip { get; set; } = "";

    /// <summary>How many pins have been found to be used twice.</summary>
    public int Clashes { get; private set; }

    /// <summary>A GPIO chip's path, name or label, or its number.</summary>
    public string? Chip(Node? node) => node is { Value: long number } ? $"{number}" : faults.Text(node);

    /// <summary>Marks the header pins that a Raspberry Pi's own I2C or SPI bus takes.</summary>
    public void Reserve(Position at, params (string Signal, int Pin)[] wires) =>
        Array.ForEach(wires, wire => _used[("", wire.Pin)] = (wire.Signal, at));

    /// <param name="node">The number; "GPIO17" will do too.</param>
    /// <param name="chip">Pins clash only on the same chip.</param>
    /// <param name="highest">An expander's last pin.</param>
    public int? Take(Node? node, string chip, int highest = HighestLine)
    {
        if (node?.Value is string text && Spelling.Bare(text) is ['g', 'p', 'i', 'o', .. var digits])
        {
            node = new(digits, node.At) { Key = node.Key };
        }

        var pin = faults.Integer(node, 0, highest);
        if (pin is not null && !_used.TryAdd((chip, pin.Value), (node!.Key, node.At)))
        {
            var (signal, at) = _used[(chip, pin.Value)];
            faults.Add(node.At, $"pin {pin} is used twice: for {node.Key} here, and for {signal} {faults.DescribePosition(at)}");
            Clashes++;
        }

        return pin;
    }
}
