using CharConsole.Devices.Boards;
using CharConsole.Devices.Controllers;
using CharConsole.Devices.Emulation;
using CharConsole.Devices.Models;

namespace CharConsole.Devices.Chips;

/// <summary>Solomon's OLED controller. It has no characters: a byte of its memory is a column of eight dots, the top one lowest.</summary>
internal class Ssd1306 : Chip
{
    public const int Width = 128;

    public const byte LowColumn = 0x00;
    public const byte HighColumn = 0x10;
    public const byte Page = 0xB0;
    public const byte SetContrast = 0x81;
    public const byte DisplayOff = 0xAE;
    public const byte DisplayOn = 0xAF;

    // Its makers' own.
    public const int DefaultContrast = 0xCF;

    private const byte NoOperation = 0xE3;
    private const byte SetLines = 0xA8;
    private const byte SetWiring = 0xDA;
    private const byte Interleaved = 0x12;
    private const byte InOrder = 0x02;

    // The usual module has its chip turned half round.
    private const byte ColumnsForwards = 0xA0;
    private const byte ColumnsBackwards = 0xA1;
    private const byte LinesForwards = 0xC0;
    private const byte LinesBackwards = 0xC8;

    private const int MaxParameters = 6;
    private const int MaxLines = 64;

    public override string Name => "SSD1306";

    public override IReadOnlyList<Rom> Roms => [Rom.None];

    public override IReadOnlyList<(int Columns, int Rows)> Sizes => [(21, 4), (21, 8)];

    public override Ports Ports => Ports.I2c;

    public override Adjustments Adjustments => Adjustments.Contrast | Adjustments.UpsideDown | Adjustments.Tall;

    public override int? I2cAddress => 0x3C;

    public override int GlyphSlots => int.MaxValue;

    public override bool EmitsLight => true;

    public override bool HasRowGaps => false;

    public override Palette Palette => Palette.DotOled;

    public override string Troubleshooting =>
        "If the picture is two dots off or has noise at one edge, try the other of ssd1306 and sh1106. If it is squashed, the other size.";

    /// <summary>The column of its memory that is the panel's first.</summary>
    public virtual int FirstColumn => 0;

    protected virtual ReadOnlySpan<byte> OwnSettings =>
    [
        0x2E, // no scrolling
        0x20, 0x02, // addresses within a page
        0x8D, 0x14, // the charge pump on
        0xD9, 0xF1, // the lengths of a dot's two phases
        0xDB, 0x40, // the level of a line that is off
    ];

    private static ReadOnlySpan<byte> SharedSettings =>
    [
        0xD5, 0x80, // the clock
        0xD3, 0x00, // no offset
        0x40, // from the memory's first line
        0xA4, // the memory is shown
        0xA6, // and not inverted
    ];

    /// <summary>How many pages of eight lines the panel has.</summary>
    public static int Pages(IDisplayModel model) => model.Rows * model.DotHeight;

    // Its modules are sold by their dots.
    public override Chip ForSize(int columns, int rows) => columns == Width && rows is MaxLines or MaxLines / 2
        ? throw new ArgumentException($"the size is in characters; for {columns}x{rows} dots it is 21x{rows / Dots.Height}")
        : base.ForSize(columns, rows);

    public override IConnection Connect(IDisplayModel model, IBus bus, IBoard board, Light light)
    {
        var transport = bus.Acquire(board, model);
        return Opening.Guard(transport, () => new DotDisplay(this, model, transport));
    }

    public override EmulatedModule CreateEmulator(IDisplayModel model) => new EmulatedSsd1306(model, isSh1106: false);

    /// <summary>From any state to all of its modes but contrast and power. Nothing flickers if it has them already.</summary>
    public byte[] Settings(IDisplayModel model)
    {
        var lines = Pages(model) * Dots.Height;
        return
        [
            // These end any instruction that is waiting for its values.
            .. Enumerable.Repeat(NoOperation, MaxParameters),
            .. OwnSettings,
            .. SharedSettings,
            SetLines, (byte)(lines - 1),
            SetWiring, lines == MaxLines ? Interleaved : InOrder,
            model.UpsideDown ? ColumnsForwards : ColumnsBackwards,
            model.UpsideDown ? LinesForwards : LinesBackwards,
        ];
    }
}
