using System.Runtime.InteropServices;
using CharConsole.Widgets.Screens;
using Microsoft.Extensions.Time.Testing;
using static CharConsole.Tests.Make;

namespace CharConsole.Tests.Devices;

public sealed class InputTests
{
    private const int A = 20;
    private const int B = 21;

    private readonly FakeTimeProvider _time = new();
    private readonly List<KeyPress> _presses = [];
    private readonly EmulatedBoard _board = new(new(DisplayModel.Lcd1602), new Pcf8574Bus());
    private readonly KeyRepeater _holder;
    private readonly KeyReporter _reporter;

    public InputTests()
    {
        _holder = new(_ => false, _presses.Add);
        _reporter = ReporterOn(_board);
    }

    // As the panel takes them where nothing wants a long press.
    private IEnumerable<Key> Keys => _presses.Select(press => press.IsLong ? Key.Back : press.Key.Value);

    [Theory]
    [InlineData(Key.Down, 80, new[] { Key.Down })]
    [InlineData(Key.Down, 650, new[] { Key.Down, Key.Down, Key.Down, Key.Down })]
    [InlineData(Key.Enter, 500, new[] { Key.Enter })]
    [InlineData(Key.Enter, 3000, new[] { Key.Back })]
    [InlineData(Key.Back, 3000, new[] { Key.Back })]
    [InlineData(Key.Down, 3, new Key[0])]
    public void A_bouncing_button_presses_once_repeats_or_is_held(Key key, int heldMs, Key[] expected)
    {
        var pad = new KeyDecoderGroup([new ButtonDecoder(key, 5)], _reporter);
        Bounce(pad, 5, closed: true, bounces: 3, heldMs);
        Bounce(pad, 5, closed: false, bounces: 3, 1000);
        Assert.Equal(expected, Keys);
    }

    [Fact]
    public void A_button_that_is_down_at_the_start_does_nothing()
    {
        var pad = new KeyDecoderGroup([new ButtonDecoder(Key.Enter, 5, closedAtStart: true)], _reporter);
        Bounce(pad, 5, closed: false, bounces: 2, 1000);
        Assert.Empty(Keys);
    }

    [Theory]
    [InlineData(4)]
    [InlineData(2)]
    [InlineData(1)]
    public void A_knob_loses_no_detent_to_bounce_reversal_or_a_half_made_turn(int steps)
    {
        var (random, position, expected) = (new Random(steps), 0, new List<Key>());
        var pad = new KeyDecoderGroup([new KnobDecoder(A, B, steps, false, false)], _reporter);
        for (var detent = 0; detent < 2000; detent++)
        {
            var (direction, abandoned) = (random.Next(3) == 0 ? -1 : 1, steps > 1 && random.Next(5) == 0);
            var quarters = abandoned ? random.Next(1, steps) : steps;
            foreach (var step in Enumerable.Repeat(direction, quarters).Concat(Enumerable.Repeat(-direction, abandoned ? quarters : 0)))
            {
                // A changes between phases 0 and 1, and between 2 and 3.
                var edge = step > 0 ? position : position - 1;
                position += step;
                var line = (edge & 1) == 0 ? A : B;
                Bounce(pad, line, line == A ? (position & 3) is 1 or 2 : (position & 3) is 2 or 3, random.Next(4), steps == 1 ? 4 : 1);
            }

            expected.AddRange(abandoned ? [] : [direction > 0 ? Key.Clockwise : Key.Counterclockwise]);
        }

        Assert.Equal(expected, Keys);
    }

    [Theory]
    [InlineData(2, 5)]
    [InlineData(20, 0)]
    public void Only_a_fast_turn_builds_a_streak(int quarterMs, int streak)
    {
        var pad = new KeyDecoderGroup([new KnobDecoder(A, B, 4, false, false)], _reporter);
        for (var quarter = 0; quarter < 24; quarter++)
        {
            Bounce(pad, quarter % 2 == 0 ? A : B, quarter % 4 < 2, 0, quarterMs);
        }

        Assert.Equal(new KeyPress(Key.Clockwise, streak), _presses[^1]);
    }

    [Theory]
    [InlineData(false, Key.Clockwise)]
    [InlineData(true, Key.Counterclockwise)]
    public async Task A_knob_and_its_button_are_read_from_GPIO(bool reverse, Key turn)
    {
        await Listen(new Knob(A, B, 16) { Reverse = reverse }, _board, () =>
        {
            Eventually.Equal(3, () => _board.Edges.Count);
            foreach (var (pin, closed) in new[] { (A, true), (B, true), (A, false), (B, false), (16, true), (16, false) })
            {
                _board.Ground(pin, closed);
                _time.Advance(Ms(20));
            }

            Eventually.Equal(2, () => _presses.Count);
        });
        Assert.Equal([turn, Key.Enter], Keys);
    }

    [Fact]
    public async Task The_plates_keys_count_only_once_their_pull_ups_are_set()
    {
        var bus = new Mcp23017Bus();
        var board = new EmulatedBoard(new(DisplayModel.Lcd1602), bus);
        await Poll();
        Assert.Empty(Keys);

        Controller.Open(DisplayModel.Lcd1602, bus, board).Start();
        board.Ground(3, closed: true);
        await Poll();
        Assert.Equal([Key.Up], Keys);

        Task Poll()
        {
            var calls = board.Calls;
            return Listen(new PlateInput(bus), board, () => Eventually.True(() => board.Calls > calls));
        }
    }

    [Fact]
    public async Task Pull_ups_that_are_set_just_after_the_plate_was_read_press_nothing()
    {
        var bus = new Mcp23017Bus();
        var board = new EmulatedBoard(new(DisplayModel.Lcd1602), bus);

        // The second call is the one after the first reading of the floating pins.
        board.OnTransfer = () =>
        {
            if (board.Calls == 2)
            {
                board.OnTransfer = null;
                Controller.Open(DisplayModel.Lcd1602, bus, board).Start();
            }
        };
        await Listen(new PlateInput(bus), board, () => Eventually.True(() => board.OnTransfer is null));

        Assert.Empty(Keys);
    }

    [Fact]
    public void Evdev_keys_and_axes_are_decoded_and_its_end_is_an_error()
    {
        using var folder = new Folder();
        (int Type, int Code, int Value)[] events =
            [(1, 108, 1), (0, 0, 0), (1, 108, 2), (1, 108, 0), (1, 28, 1), (1, 28, 0), (1, 139, 1), (2, 0, -2), (2, 11, 120)];
        File.WriteAllBytes(folder["event0"], [.. events.SelectMany(entry =>
            (byte[])[.. new byte[2 * nint.Size], .. MemoryMarshal.AsBytes<int>([entry.Type | entry.Code << 16, entry.Value])])]);
        Assert.Throws<IOException>(() => new EvdevInput(folder["event0"]).Run(_reporter, CancellationToken.None));
        Assert.Equal([Key.Down, Key.Enter, Key.Counterclockwise, Key.Counterclockwise], Keys);
    }

    [Fact]
    public void An_evdev_keyboard_types_and_a_remote_is_mapped_by_name_or_code()
    {
        using var folder = new Folder();
        (int Code, int Value)[] events =
        [
            (42, 1), (31, 1), (42, 0), (31, 0), (31, 1), (31, 0), (54, 1), (2, 1), (2, 0), (54, 0), (58, 1), (58, 0), (30, 1), (30, 0),
            (0x207, 1), (0x207, 0), (57, 1), (57, 0), (164, 1), (164, 0), (699, 1), (699, 0), (139, 1), (139, 0), (766, 1),
        ];
        File.WriteAllBytes(folder["event0"], [.. events.SelectMany(entry =>
            (byte[])[.. new byte[2 * nint.Size], .. MemoryMarshal.AsBytes<int>([1 | entry.Code << 16, entry.Value])])]);
        var unmapped = new List<string>();
        var reporter = new KeyReporter(key => _holder.Take(key.Key, key.Motion, Now), _time) { Unmapped = unmapped.Add };
        var input = new EvdevInput(folder["event0"]).Map("key_playpause", "play").Map("699", Key.Up);

        Assert.Throws<IOException>(() => input.Run(reporter, CancellationToken.None));

        Assert.Equal(["S", "s", "!", "A", "7", " ", "play", "up"], _presses.Select(press => $"{press.Character ?? (object)press.Name}"));
        Assert.Equal(["KEY_MENU (139)", "766"], unmapped);
        Assert.Contains("KEY_MENUE is neither", Assert.Throws<ArgumentException>(() => input.Map("KEY_MENUE", "x")).Message);
        Assert.Throws<ArgumentException>(() => input.Map("768", "x"));
    }

    [Fact]
    public async Task A_button_to_the_supply_is_down_while_its_line_is_high()
    {
        _board.Ground(5, closed: true);
        await Listen(new Button("play", 5) { ActiveHigh = true }, _board, () =>
        {
            Eventually.True(() => _board.Edges.ContainsKey(5));
            _time.Advance(Ms(50));
            Assert.Empty(_presses);
            _board.Ground(5, closed: false);
            _time.Advance(Ms(50));
            Eventually.Equal(1, () => _presses.Count);
        });

        Assert.Equal("play", Assert.Single(_presses).Name);
    }

    [Theory]
    [InlineData(5, "enter right down up left")]
    [InlineData(4, "enter right down up")]
    public void A_clone_of_the_plate_has_the_keys_that_its_light_leaves(int light, string keys)
    {
        var clone = new Mcp23017Bus { Pins = new(15, 13, [12, 11, 10, 9]) { Rw = 14, Backlight = light } };

        Assert.Equal(keys, string.Join(' ', Assert.Single(new PanelOptions { Bus = clone }.AllInputs).Keys));
        Assert.Empty(new PanelOptions { Bus = new Mcp23017Bus { Pins = new(8, 9, [12, 13, 14, 15]) } }.AllInputs);
    }

    private TimeSpan Now => _time.GetUtcNow() - _time.Start;

    private KeyReporter ReporterOn(IBoard board) => new(key => _holder.Take(key.Key, key.Motion, Now), _time) { Board = board };

    private async Task Listen(Input input, IBoard board, Action meanwhile)
    {
        using var stop = new CancellationTokenSource();
        var listening = Task.Factory.StartNew(() => input.Run(ReporterOn(board), stop.Token), TaskCreationOptions.LongRunning);
        meanwhile();
        await stop.CancelAsync();
        await listening;
    }

    private void Bounce(KeyDecoderGroup pad, int line, bool closed, int bounces, int thenMs)
    {
        for (var change = 2 * bounces; change >= 0; change--)
        {
            pad.Change(new(line, closed == (change % 2 == 0), _time.GetTimestamp()));
            _time.Advance(Ms(0.2));
        }

        for (; thenMs > 0; thenMs--)
        {
            _time.Advance(Ms(1));
            pad.Poll(_time.GetTimestamp());
            _holder.Poll(Now);
        }
    }
}
