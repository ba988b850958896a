using CharConsole.Devices.Boards;
using CharConsole.Devices.Controllers;
using CharConsole.Devices.Emulation;
using CharConsole.Devices.Models;

namespace CharConsole.Devices.Chips;

/// <summary>Matrix Orbital's commands, which Adafruit's USB backpack takes too. Nothing is acknowledged, so only repair heals it.</summary>
internal sealed class MatrixOrbital : Chip
{
    private const int DefaultSpeed = 19_200;

    public override string Name => "Matrix Orbital";

    public override IReadOnlyList<Rom> Roms => Hd44780.LcdRoms;

    public override IReadOnlyList<(int Columns, int Rows)> Sizes => [(8, 2), (16, 2), (16, 4), (20, 2), (20, 4), (24, 2), (40, 2), (40, 4)];

    public override Ports Ports => Ports.Uart;

    public override Adjustments Adjustments => Adjustments.Contrast;

    // Which letter is which key depends on the keypad.
    public override IReadOnlyDictionary<string, KeyPress?> Keypad { get; } =
        Enumerable.Range('A', 'Y' - 'A' + 1).ToDictionary(letter => $"{(char)letter}", _ => (KeyPress?)null);

    public override string Troubleshooting =>
        "It acknowledges nothing. If it shows garbage, set speed (9600 for Adafruit's UART); if it is blank or all dark, set contrast.";

    public override IConnection Connect(IDisplayModel model, IBus bus, IBoard board, Light light) =>
        new CellConnection(model, new Session(model, (ISerialBus)bus, board, light));

    public override EmulatedModule CreateEmulator(IDisplayModel model) => new EmulatedMatrixOrbital(model);

    private enum Command : byte
    {
        AskModel = 0x37,
        SendKeys = 0x41,
        LightOn = 0x42,
        WrapOff = 0x44,
        LightOff = 0x46,
        Move = 0x47,
        Home = 0x48,
        UnderlineOn = 0x4A,
        UnderlineOff = 0x4B,
        DefineGlyph = 0x4E,
        Contrast = 0x50,
        ScrollOff = 0x52,
        BlinkOn = 0x53,
        BlinkOff = 0x54,
        KeyMode = 0x7E,
        Brightness = 0x99,

        // Adafruit's only.
        Colour = 0xD0,
        Size = 0xD1,
    }

    private sealed class Session(IDisplayModel model, ISerialBus bus, IBoard board, Light first)
        : SerialModule(model, bus, DefaultSpeed, board)
    {
        private const byte Escape = 0xFE;
        private const byte NoTimeout = 0;
        private const byte ReportReleases = 1;

        // Adafruit's splash lasts 1.3 s. A module answers within 40 ms, and a USB bridge may hold that for 16 more.
        private static readonly TimeSpan BootTime = TimeSpan.FromSeconds(1.5);
        private static readonly TimeSpan AnswerTime = TimeSpan.FromMilliseconds(100);

        private readonly EepromWriteLimiter _limiter = new();
        private volatile bool _isStarted;
        private int _bytesReceived;
        private bool _reportsReleases;
        private bool _mayBeAdafruit;
        private bool _wasColoured;
        private Light _wanted;
        private Light? _light;
        private bool? _isLit;
        private CursorStyle? _style;
        private byte? _lastCell;

        public override TimeSpan PowerUpDelay => BootTime;

        private TimeSpan? LightDueAt => _wanted.IsOn ? _limiter.DueAt : null;

        public override TimeSpan? RunDeferred()
        {
            if (LightDueAt <= Board.Now)
            {
                SetLight(_wanted);
            }

            var untilLight = LightDueAt - Board.Now;
            var untilKeys = base.RunDeferred();
            return untilKeys < untilLight ? untilKeys : untilLight ?? untilKeys;
        }

        // Adafruit's backpack saves these each time, so they are sent once, and must not be lost.
        protected override void Start()
        {
            Board.Sleep(TimeSpan.FromTicks(Math.Clamp((BootTime - Line.Age).Ticks, 0, BootTime.Ticks)));
            EndAnyCommand();
            Send(Command.ScrollOff);
            var before = Volatile.Read(ref _bytesReceived);
            Send(Command.AskModel);
            Board.Sleep(AnswerTime);

            // The answer is one byte. Adafruit's gives none, but may print its banner.
            _mayBeAdafruit = Volatile.Read(ref _bytesReceived) - before != 1 && !HasKeys;
            _isStarted = true;
            if (!_mayBeAdafruit)
            {
                return;
            }

            // It may instead be one whose TX is not wired, which prints these values, so they go before the text.
            Send(Command.Size, (byte)Module.Columns, (byte)Module.Rows);
            if (first.IsOn)
            {
                SendColour(first);
            }
        }

        // A contrast, level or colour that it has already is not saved again.
        protected override void SendModes()
        {
            EndAnyCommand();
            Send(Command.WrapOff);
            if (HasKeys)
            {
                Send(Command.SendKeys);
                Send(Command.KeyMode, ReportReleases);
            }

            if (Module.ScaleContrast(byte.MaxValue) is { } contrast)
            {
                Send(Command.Contrast, (byte)contrast);
            }

            // If a power cut has turned scrolling on again, this cell scrolls the screen, so it goes before all the others.
            if (_lastCell is { } code)
            {
                MoveTo(Module.Columns - 1, Module.Rows - 1);
                Line.Write([code]);
            }

            _light = null;
            _isLit = null;
            _style = null;
        }

        public override void Write(int column, int row, ReadOnlySpan<byte> codes)
        {
            var text = codes.ToArray().AsSpan();
            text.Replace(Escape, (byte)'?');
            if (row == Module.Rows - 1 && column + text.Length == Module.Columns)
            {
                var isThere = text[^1] == _lastCell;
                _lastCell = text[^1];
                text = isThere ? text[..^1] : text;
            }

            MoveTo(column, row);
            Line.Write(text);
        }

        public override void DefineGlyph(int slot, ReadOnlySpan<byte> rows) => Send(Command.DefineGlyph, [(byte)slot, .. rows]);

        // Switching costs nothing. A level or a colour would light it, so they wait while it is dark.
        public override void SetLight(Light light)
        {
            _wanted = light;
            if (light.IsOn)
            {
                SendLevelAndColour(_limiter.Choose(light, Board.Now));
            }

            if (light.IsOn != _isLit)
            {
                Line.Write(light.IsOn ? [Escape, (byte)Command.LightOn, NoTimeout] : [Escape, (byte)Command.LightOff]);
                _isLit = light.IsOn;
            }
        }

        public override void SetCursor(int column, int row, CursorStyle style)
        {
            if (style != CursorStyle.Hidden)
            {
                MoveTo(column, row);
            }

            if (style == _style)
            {
                return;
            }

            // On Adafruit's, either command to turn one off turns off both.
            _style = style;
            var underline = style.HasFlag(CursorStyle.Underline) ? Command.UnderlineOn : Command.UnderlineOff;
            var blink = style.HasFlag(CursorStyle.Blink) ? Command.BlinkOn : Command.BlinkOff;
            Send(blink == Command.BlinkOff ? blink : underline);
            Send(blink == Command.BlinkOff ? underline : blink);
        }

        // A release is the key's small letter. Until one is seen, this firmware may send none.
        protected override void Receive(byte value)
        {
            if (!_isStarted)
            {
                // A model's number may be a letter too.
                Interlocked.Increment(ref _bytesReceived);
            }
            else if (value is >= (byte)'A' and <= (byte)'Y')
            {
                ReportKey($"{(char)value}", isDown: _reportsReleases ? true : null);
            }
            else if (value is >= (byte)'a' and <= (byte)'y')
            {
                _reportsReleases = true;
                ReportKey($"{char.ToUpperInvariant((char)value)}", isDown: false);
            }
        }

        private void SendLevelAndColour(Light light)
        {
            if (light.Level != _light?.Level)
            {
                Send(Command.Brightness, (byte)light.Scale(byte.MaxValue));
            }

            // Any other module would print a colour as text, so even a silent one is sent them only if some are asked for.
            _wasColoured |= light.Rgb != Light.On.Rgb;
            if (_mayBeAdafruit && _wasColoured && light.Rgb != _light?.Rgb)
            {
                SendColour(light);
            }

            _light = light;
        }

        private void SendColour(Light light) => Send(Command.Colour, light.Color.R, light.Color.G, light.Color.B);

        // One that lost a byte takes the start of the next command for it, so that command must not matter.
        private void EndAnyCommand() => Send(Command.Home);

        private void MoveTo(int column, int row) => Send(Command.Move, (byte)(column + 1), (byte)(row + 1));

        private void Send(Command command, params ReadOnlySpan<byte> values) => Line.Write([Escape, (byte)command, .. values]);
    }
}
