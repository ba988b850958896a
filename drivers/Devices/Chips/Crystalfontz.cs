using System.Text;
using CharConsole.Devices.Boards;
using CharConsole.Devices.Controllers;
using CharConsole.Devices.Emulation;
using CharConsole.Devices.Models;
using CharConsole.Devices.Protocol;

namespace CharConsole.Devices.Chips;

/// <summary>Crystalfontz's modules that take packets. Each size is a family of its own.</summary>
internal sealed class Crystalfontz(string[] parts, Rom rom, int speed, int maxContrast, int firstKey, (string Name, Key Key)[] keys) : Chip
{
    // In the order of their reports, which then go on to their releases.
    private static readonly (string, Key)[] SixKeys =
        [("up", Key.Up), ("down", Key.Down), ("left", Key.Left), ("right", Key.Right), ("enter", Key.Enter), ("exit", Key.Back)];

    private static readonly (string, Key)[] FourKeys =
        [("upper_left", Key.Up), ("upper_right", Key.Enter), ("lower_left", Key.Down), ("lower_right", Key.Back)];

    // The numbers that its modules give for themselves.
    private readonly string[] _parts = parts;
    private readonly int _maxContrast = maxContrast;
    private readonly int _firstKey = firstKey;
    private readonly (string Name, Key Key)[] _keys = keys;

    public static Crystalfontz Cfa633 { get; } = new(["533", "633"], Rom.A00, 19_200, maxContrast: 50, firstKey: 1, SixKeys);

    public static Crystalfontz Cfa631 { get; } = new(["631"], Rom.Us2066A, 115_200, maxContrast: 254, firstKey: 13, FourKeys);

    // It never answers a contrast of 255.
    public static Crystalfontz Cfa635 { get; } = new(["635", "735"], Rom.Us2066A, 115_200, maxContrast: 254, firstKey: 1, SixKeys);

    public override string Name => "Crystalfontz";

    public override IReadOnlyList<Rom> Roms => [rom];

    public override IReadOnlyList<(int Columns, int Rows)> Sizes => [(16, 2), (20, 2), (20, 4)];

    public override Ports Ports => Ports.Uart;

    public override Adjustments Adjustments => Adjustments.Contrast;

    public override IReadOnlyDictionary<string, KeyPress?> Keypad { get; } = keys.ToDictionary(key => key.Name, key => (KeyPress?)key.Key);

    public override string Troubleshooting => "If it is blank or all dark, set contrast.";

    private static Crystalfontz[] Families => [Cfa633, Cfa631, Cfa635];

    public override Chip ForSize(int columns, int rows)
    {
        base.ForSize(columns, rows);
        return Families[Sizes.ToList().IndexOf((columns, rows))];
    }

    public override IConnection Connect(IDisplayModel model, IBus bus, IBoard board, Light light) =>
        new CellConnection(model, new Session(this, model, (ISerialBus)bus, speed, board));

    public override EmulatedModule CreateEmulator(IDisplayModel model) => new EmulatedCrystalfontz(model);

    // These are all that is ever sent. Of the others, 4 writes its EEPROM, and 5 can reset or switch off the host.
    private enum Command : byte
    {
        Version = 0x01,
        FirstWholeRow = 0x07,
        DefineGlyph = 0x09,
        MoveCursor = 0x0B,
        CursorStyle = 0x0C,
        Contrast = 0x0D,
        Backlight = 0x0E,
        KeyMasks = 0x17,
        Text = 0x1F,
    }

    private sealed class Session : SerialModule
    {
        // The top two bits of a packet's type.
        private const int Done = 0x40;
        private const int KeyReport = 0x80;
        private const int Refused = 0xC0;

        private const byte AllKeys = 0x3F;
        private const int MaxAttempts = 3;

        // It answers within 250 ms, and a USB bridge may hold that for 16 more.
        private static readonly TimeSpan ReplyTimeout = TimeSpan.FromMilliseconds(300);

        private readonly Crystalfontz _family;
        private readonly CrystalfontzPackets _packets = new();
        private readonly byte[][] _rows;
        private volatile Reply? _reply;
        private CursorStyle? _style;
        private bool _takesOnlyRows;

        public Session(Crystalfontz family, IDisplayModel model, ISerialBus bus, int speed, IBoard board)
            : base(model, bus, speed, board)
        {
            _family = family;
            _rows = [.. Enumerable.Range(0, model.Rows).Select(_ => new byte[model.Columns])];
        }

        // Waiting for an answer costs more than a whole row.
        public override Batching Batching => new(Module.Columns, WholeRows: false);

        public override TimeSpan PowerUpDelay => TimeSpan.FromSeconds(1);

        // Its answer is such as "CFA635:h1.1,v1.6".
        protected override void Start()
        {
            var version = Encoding.ASCII.GetString(Request(Command.Version) ?? []);
            var other = Families.Except([_family]).SelectMany(family => family._parts)
                .FirstOrDefault(part => version.StartsWith($"CFA{part}", StringComparison.Ordinal));
            if (other is not null)
            {
                throw new IOException($"it is a CFA{other}, which is not {Module.Columns}x{Module.Rows}; correct the model");
            }
        }

        protected override void SendModes()
        {
            // A module with fewer keys may refuse this, and reports them from the factory.
            Request(Command.KeyMasks, AllKeys, AllKeys);
            _style = null;
            if (Module.ScaleContrast(_family._maxContrast) is { } contrast)
            {
                Send(Command.Contrast, (byte)contrast);
            }
        }

        public override void Write(int column, int row, ReadOnlySpan<byte> codes)
        {
            codes.CopyTo(_rows[row].AsSpan(column));

            // An old CFA633 has only a command for each row.
            _takesOnlyRows = _takesOnlyRows || Request(Command.Text, [(byte)column, (byte)row, .. codes]) is null;
            if (_takesOnlyRows)
            {
                // On four rows, the third such number would be another command.
                var command = _family == Cfa633 ? Command.FirstWholeRow + (byte)row : throw RefusedError(Command.Text);
                Send(command, _rows[row]);
            }
        }

        public override void DefineGlyph(int slot, ReadOnlySpan<byte> rows) => Send(Command.DefineGlyph, [(byte)slot, .. rows]);

        public override void SetLight(Light light) => Send(Command.Backlight, (byte)light.Level);

        // Its styles have the numbers of ours.
        public override void SetCursor(int column, int row, CursorStyle style)
        {
            if (style != CursorStyle.Hidden)
            {
                Send(Command.MoveCursor, (byte)column, (byte)row);
            }

            if (style != _style)
            {
                Send(Command.CursorStyle, (byte)style);
                _style = style;
            }
        }

        protected override void Receive(byte value)
        {
            var keys = _family._keys;
            switch (_packets.Decode(value))
            {
                case (KeyReport, [var code]) when code - _family._firstKey is >= 0 and var index && index < 2 * keys.Length:
                    ReportKey(keys[index % keys.Length].Name, isDown: index < keys.Length);
                    break;
                case var (type, data) when (type & Done) != 0:
                    _reply = new((Command)(type & ~Refused), (type & Refused) == Refused ? null : data);
                    break;
            }
        }

        private static IOException RefusedError(Command command) => new($"it refused command {(int)command}; check the model");

        private void Send(Command command, params ReadOnlySpan<byte> data) => _ = Request(command, data) ?? throw RefusedError(command);

        // Null if it is refused. A packet that was damaged, or came while the module was starting, gets no answer at all.
        private byte[]? Request(Command command, params ReadOnlySpan<byte> data)
        {
            for (var tries = 0; tries < MaxAttempts; tries++)
            {
                _reply = null;
                Line.Write(CrystalfontzPackets.Encode((byte)command, data));
                var deadline = Board.Now + ReplyTimeout;
                while (_reply?.Command != command && Board.Now < deadline)
                {
                    Line.Wait(deadline - Board.Now);
                }

                if (_reply is { } reply && reply.Command == command)
                {
                    return reply.Data;
                }
            }

            throw new IOException($"nothing answers at {Speed} baud; check its power, the model and the speed");
        }

        private sealed record Reply(Command Command, byte[]? Data);
    }
}
