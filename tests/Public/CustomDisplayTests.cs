using System.Collections.Concurrent;
using System.Text;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Time.Testing;

namespace CharConsole.Tests;

public sealed class CustomDisplayTests : IDisposable
{
    private readonly FakeTimeProvider _time = new();
    private readonly RecordedLog _log = new();
    private IHost _host;

    private Panel Panel => _host.Services.GetRequiredService<Panel>();

    public void Dispose() => _host?.Dispose();

    [Fact]
    public void A_display_of_any_size_is_previewed_with_as_many_glyphs_as_it_has_slots()
    {
        var panel = new TestPanel(options =>
        {
            options.CustomDisplay = new Recorder(10, 3, glyphSlots: 1);
            options.Screens = [new Screen("é and è", new Bar(() => 24), "last")];
        });

        panel.Shows("e and e", "██▍", "last");
    }

    [Theory]
    [InlineData(Rom.A00, "███")]
    [InlineData(Rom.A02, "###")]
    public void Without_slots_a_bar_is_the_nearest_whole_cells(Rom rom, string bar)
    {
        var panel = new TestPanel(options =>
        {
            options.CustomDisplay = new Recorder(10, 1, glyphSlots: 0, rom);
            options.Screens = [new Screen(new Bar(() => 28))];
        });

        panel.Shows(bar);
    }

    [Fact]
    public void Only_what_changed_is_written_and_a_short_gap_is_written_through()
    {
        var display = new Recorder(16, 2);
        var text = "1 and 2 or else3";
        Start(display, options => options.Screens = [new Screen(new Text(() => text), "still")]);
        display.Gets("open", "0,0 '1 and 2 or else3'", "0,1 'still           '", "cursor 0,0 Hidden", "light 100% #ffffff");

        text = "4 aNd 2 or else5";
        Panel.Refresh();

        display.Gets("0,0 '4 aN'", "15,0 '5'");
    }

    [Fact]
    public void A_glyph_is_defined_before_it_is_shown_and_repair_writes_everything_again()
    {
        var display = new Recorder(4, 1, glyphSlots: 2);
        Start(display, options => options.Screens = [new Screen(new Bar(() => 30))]);
        display.Gets("open", "glyph 0 1010101010101010", "0,0 'ÿ\0  '", "cursor 0,0 Hidden", "light 100% #ffffff");

        _time.Advance(Seconds(10));

        display.Gets("light 100% #ffffff", "cursor 0,0 Hidden", "glyph 0 1010101010101010", "0,0 'ÿ\0  '");
    }

    [Fact]
    public void The_cursor_is_put_back_after_each_write()
    {
        var display = new Recorder(4, 1);
        Start(display, options => options.Menu = new Menu(new NumberItem<int>("N", () => 5, _ => { })));
        display.Gets("open", "0,0 '>N 5'", "cursor 0,0 Hidden", "light 100% #ffffff");

        Panel.Press(Enter);
        display.Gets("0,0 '5   '", "cursor 0,0 Underline");
        Panel.Press(Up);
        display.Gets("0,0 '6'", "cursor 0,0 Underline");
    }

    [Fact]
    public async Task A_display_that_fails_is_closed_opened_again_and_given_the_whole_picture()
    {
        var display = new Recorder(4, 1);
        var text = "one";
        Start(display, options => options.Screens = [new Screen(new Text(() => text))]);
        display.Gets("open", "0,0 'one '", "cursor 0,0 Hidden", "light 100% #ffffff");

        display.IsUnplugged = true;
        text = "once";
        Panel.Refresh();
        display.Gets("close");
        display.IsUnplugged = false;
        _time.Advance(Seconds(1));
        display.Gets("open", "0,0 'once'", "cursor 0,0 Hidden", "light 100% #ffffff");
        await _host.StopAsync(Stop);

        display.Gets("0,0 '    '", "light 0% #ffffff", "close");
        Assert.Contains("Cannot reach the display at Recorder: the cable is out. Trying again every second.", _log.Lines);
    }

    private void Start(Recorder display, Action<PanelOptions> describe)
    {
        var builder = Host.CreateEmptyApplicationBuilder(new());
        builder.Logging.AddProvider(_log);
        builder.Services.AddSingleton<TimeProvider>(_time);
        builder.Services.AddCharConsole(options =>
        {
            options.CustomDisplay = display;
            options.Output = PanelOutput.Hardware;
            describe(options);
        });
        _host = builder.Build();
        _host.Start();
    }

    private sealed class Recorder(int columns, int rows, int glyphSlots = 0, Rom rom = Rom.A00)
        : CharacterDisplay(columns, rows, glyphSlots, rom)
    {
        private readonly ConcurrentQueue<string> _calls = new();

        public bool IsUnplugged { get; set; }

        /// <summary>Waits for exactly these calls since the last time.</summary>
        public void Gets(params string[] calls)
        {
            Eventually.Equal(calls, _calls.ToArray);
            _calls.Clear();
        }

        protected override void Open() => _calls.Enqueue("open");

        protected override void Write(int column, int row, ReadOnlySpan<byte> codes) =>
            _calls.Enqueue(
                IsUnplugged ? throw new IOException("the cable is out") : $"{column},{row} '{Encoding.Latin1.GetString(codes)}'");

        protected override void DefineGlyph(int slot, ReadOnlySpan<byte> rows) =>
            _calls.Enqueue($"glyph {slot} {Convert.ToHexString(rows)}");

        protected override void SetLight(Light light) => _calls.Enqueue($"light {light}");

        protected override void SetCursor(int column, int row, CursorStyle style) => _calls.Enqueue($"cursor {column},{row} {style}");

        protected override void Close() => _calls.Enqueue("close");
    }
}
