using CharConsole.Devices.Boards;
using CharConsole.Devices.Controllers;
using CharConsole.Devices.Emulation;
using CharConsole.Devices.Models;

namespace CharConsole;

/// <summary>A module with a processor of its own, on a serial port or on USB. Its keys need no <see cref="Input"/>.</summary>
/// <param name="device">Its file, best one in /dev/serial/by-id, whose name stays the same when it is plugged in again.</param>
public sealed class SerialBus(string device) : Bus, ISerialBus
{
    private static readonly int[] Speeds = [1200, 2400, 4800, 9600, 19_200, 38_400, 57_600, 115_200];

    private readonly Dictionary<string, KeyPress> _map = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The port's file.</summary>
    public string Device => device;

    /// <summary>In baud. Unless set, what the module has from the factory.</summary>
    public int? Speed { get; init; }

    internal override bool NamesDevice => true;

    internal override (string? Device, int Unit) Location => (device, 0);

    internal override string MissingDeviceHint => "plug the module in; `charconsole doctor` lists the serial ports";

    internal override object Signature =>
        (device, Speed, string.Join(' ', _map.Select(pair => (pair.Key, pair.Value, pair.Value.Character))));

    /// <summary>Makes one of the module's keys stand for one of the panel's. The status names the last that stood for none.</summary>
    /// <param name="name">A Matrix Orbital's "A" to "Y"; a Crystalfontz's "up", "exit" or "upper_left", for instance.</param>
    /// <param name="key">Such as <see cref="Key.Back"/> or "play".</param>
    /// <returns>This bus.</returns>
    public SerialBus Map(string name, KeyPress key)
    {
        _map[name] = key;
        return this;
    }

    /// <summary>The device.</summary>
    public override string ToString() => device;

    bool ISerialBus.HasKeys(IDisplayModel model) => BuiltInInput(model) is not null;

    KeyPress? ISerialBus.KeyFor(IDisplayModel model, string name) => KeyFor(model, name);

    internal KeyPress? KeyFor(IDisplayModel model, string name) =>
        _map.TryGetValue(name, out var key) ? key : model.Chip.Keypad.GetValueOrDefault(name);

    internal override Input? BuiltInInput(IDisplayModel model)
    {
        KeyPress[] keys = [.. model.Chip.Keypad.Keys.Select(name => KeyFor(model, name)).OfType<KeyPress>()];
        return keys is [] ? null : new ModuleKeys(keys);
    }

    internal override void Configure(EmulatedModule module)
    {
        if (module is EmulatedSerialModule serial && Speed is { } speed)
        {
            serial.Speed = speed;
        }
    }

    internal override void CheckDevice(IBoard board) => board.OpenSerial(device, speed: null).Dispose();

    internal override string? PortError(IDisplayModel model)
    {
        var names = model.Chip.Keypad.Keys;
        var unknown = _map.Keys.Except(names, StringComparer.OrdinalIgnoreCase).FirstOrDefault();
        return NeedsPort(model, Ports.Uart, "serial")
            ?? (unknown is null ? null : $"the {model} has no key {unknown}; its keys are {string.Join(", ", names)}");
    }

    private protected override string? SettingsError() =>
        Read ? "the serial bus takes no read setting"
        : string.IsNullOrEmpty(device) ? "the serial bus needs a device, such as /dev/ttyUSB0"
        : Speed is { } speed && !Speeds.Contains(speed) ? $"a serial speed is one of {string.Join(", ", Speeds)}"
        : null;

    /// <summary>Only says which keys there are. They come through the display's own connection, so nothing listens.</summary>
    private sealed class ModuleKeys(KeyPress[] own) : Input
    {
        public override IEnumerable<KeyPress> Keys => own;

        internal override IReadOnlyList<Input> Parts => [];

        protected override void Listen(KeyReporter keys, CancellationToken cancellationToken) => throw new NotSupportedException();
    }
}
