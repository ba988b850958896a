using CharConsole.Devices.Chips;
using CharConsole.Devices.Models;

namespace CharConsole;

/// <summary>A display module. Start from a named one, and change it with <c>with</c>.</summary>
public sealed record DisplayModel : IDisplayModel
{
    private const int FullContrast = 100;
    private const int DefaultFollower = 4;
    private const int MaxFollower = 7;

    private readonly int _rows;

    /// <summary>Describes a module by its controller and size.</summary>
    /// <exception cref="ArgumentException">No module with that controller has that size; the message lists those that do.</exception>
    public DisplayModel(ControllerChip controller, int columns, int rows)
        : this(ChipCatalog.Get(controller).ForSize(columns, rows), columns, rows) => Controller = controller;

    internal DisplayModel(Chip chip, int columns, int rows)
    {
        Chip = chip;
        Columns = columns;
        _rows = rows;
        Rom = chip.Roms[0];
        Palette = chip.Palette;
        RatedHours = chip.RatedHours;
    }

    // Each of these is made anew, since binding configuration to one writes to it, init-only or not.

    /// <summary>The common 16x2 LCD.</summary>
    public static DisplayModel Lcd1602 => new(ControllerChip.Hd44780, 16, 2) { Palette = Palette.BlueLcd };

    /// <summary>The common 20x4 LCD.</summary>
    public static DisplayModel Lcd2004 => new(ControllerChip.Hd44780, 20, 4) { Palette = Palette.BlueLcd };

    /// <summary>Newhaven's NHD-0420AZ-FL-YBW-3V3, a 20x4 LCD for 3 V.</summary>
    public static DisplayModel Nhd0420Az => new(ControllerChip.Ks0066u, 20, 4);

    /// <summary>Newhaven's NHD-0220DZW-AG5, a green 20x2 OLED.</summary>
    public static DisplayModel Nhd0220Dzw => new(ControllerChip.Ws0010, 20, 2) { Palette = Palette.GreenOled, RatedHours = 80_000 };

    /// <summary>Newhaven's NHD-0420DZW-AB5, a blue 20x4 OLED.</summary>
    public static DisplayModel Nhd0420Dzw => new(ControllerChip.Ws0010, 20, 4) { Palette = Palette.BlueOled };

    /// <summary>The SMR1602A, a white 16x2 OLED.</summary>
    public static DisplayModel Smr1602A => new(ControllerChip.Ws0010, 16, 2) { RatedHours = 100_000 };

    /// <summary>Crystalfontz's CFA533, a 16x2 LCD with six keys.</summary>
    public static DisplayModel Cfa533 => new(ControllerChip.Crystalfontz, 16, 2) { Palette = Palette.BlueLcd };

    /// <summary>Crystalfontz's CFA631, a 20x2 LCD with four keys.</summary>
    public static DisplayModel Cfa631 => new(ControllerChip.Crystalfontz, 20, 2) { Palette = Palette.BlueLcd };

    /// <summary>Crystalfontz's CFA633, a 16x2 LCD with six keys.</summary>
    public static DisplayModel Cfa633 => new(ControllerChip.Crystalfontz, 16, 2);

    /// <summary>Crystalfontz's CFA635, a 20x4 LCD with six keys.</summary>
    public static DisplayModel Cfa635 => new(ControllerChip.Crystalfontz, 20, 4) { Palette = Palette.BlueLcd };

    /// <summary>Its controller.</summary>
    public ControllerChip Controller { get; }

    /// <summary>Characters in a row.</summary>
    public int Columns { get; }

    /// <summary>Rows of characters, which are half as many if they are <see cref="Tall"/>.</summary>
    public int Rows => Tall ? _rows / 2 : _rows;

    /// <summary>Its character ROM: the first of <see cref="Roms"/> unless set.</summary>
    /// <exception cref="ArgumentException">The controller has no such ROM.</exception>
    public Rom Rom
    {
        get;
        init => field = Roms.Contains(value) ? value : throw new ArgumentException($"The {Controller} has no {value} ROM.");
    }

    /// <summary>Whether a 16x1 is wired as two lines of eight, as most are. If its right half stays blank, change this.</summary>
    public bool Split { get; init; } = true;

    /// <summary>Whether text may be scrolled by the display's own shift; true unless set.</summary>
    public bool Shift { get; init; } = true;

    /// <summary>From 0 to 100; on an OLED, its brightness at the light's full level. Unless set, the usual for the module.</summary>
    /// <exception cref="ArgumentException">It is out of range, or the controller has no such setting.</exception>
    public int? Contrast { get; init => field = Adjust(value, null, Adjustments.Contrast, "contrast", value is < 0 or > FullContrast); }

    /// <summary>Whether the picture is turned half round, on a US2066, an SSD1306 or an SH1106.</summary>
    /// <exception cref="ArgumentException">The controller cannot do that.</exception>
    public bool UpsideDown { get; init => field = Adjust(value, false, Adjustments.UpsideDown, "upside-down"); }

    /// <summary>Whether each row is twice as high, on an SSD1306 or an SH1106.</summary>
    /// <exception cref="ArgumentException">The controller cannot do that.</exception>
    public bool Tall { get; init => field = Adjust(value, false, Adjustments.Tall, "tall"); }

    /// <summary>Whether an ST7032's voltage booster is on; true unless set. It must be false on a 5 V supply.</summary>
    /// <exception cref="ArgumentException">The controller has none.</exception>
    public bool Booster { get; init => field = Adjust(value, true, Adjustments.Supply, "booster"); } = true;

    /// <summary>An ST7032's follower ratio, a coarse contrast from 0 to 7; 4 unless set.</summary>
    /// <exception cref="ArgumentException">It is out of range, or the controller has none.</exception>
    public int Follower
    {
        get;
        init => field = Adjust(value, DefaultFollower, Adjustments.Supply, "follower", value is < 0 or > MaxFollower);
    } = DefaultFollower;

    /// <summary>The wait after each write. Unless set, 120 µs on an HD44780 and 600 µs on a WS0010, which suits slow parts.</summary>
    public TimeSpan? WriteTime { get; init; }

    /// <summary>The wait after Clear, and on an LCD after Home. Unless set, 5 ms on an HD44780 and 10 ms on a WS0010.</summary>
    public TimeSpan? ClearTime { get; init; }

    /// <summary>The ROMs that its controller comes with.</summary>
    public IReadOnlyList<Rom> Roms => Chip.Roms;

    /// <summary>The usual address of its controller's own I2C port, for an <see cref="I2cBus"/>; null if it has none.</summary>
    public int? I2cAddress => Chip.I2cAddress;

    internal Chip Chip { get; }

    /// <inheritdoc cref="IDisplayModel.HasTwoControllers"/>
    internal bool HasTwoControllers => Chip.Ports.HasFlag(Ports.Parallel6800) && Columns * Rows > Geometry.Positions;

    internal Palette Palette { get; init; }

    /// <summary>An OLED's least rated time to half brightness; 0 if that is not known.</summary>
    internal int RatedHours { get; init; }

    /// <summary>The sizes that modules with a controller come in, which are those that the constructor accepts.</summary>
    public static IReadOnlyList<(int Columns, int Rows)> GetSizes(ControllerChip controller) => ChipCatalog.Get(controller).Sizes;

    ChipTraits IDisplayModel.Chip => Chip;

    Palette IDisplayModel.Palette => Palette;

    int IDisplayModel.DotHeight => Tall ? 2 : 1;

    bool IDisplayModel.HasTwoControllers => HasTwoControllers;

    // A shift on one half would move still text.
    IDisplayModel IDisplayModel.Half =>
        new DisplayModel(Chip, Columns, Rows / 2) { Rom = Rom, Shift = false, WriteTime = WriteTime, ClearTime = ClearTime };

    /// <summary>The controller and size, such as "HD44780 20x4".</summary>
    public override string ToString() => $"{Chip.Name} {Columns}x{Rows}";

    int? IDisplayModel.ScaleContrast(int full) => (Contrast * full + FullContrast / 2) / FullContrast;

    private T Adjust<T>(T value, T usual, Adjustments needed, string name, bool isOutOfRange = false)
    {
        if (!Equals(value, usual) && !Chip.Adjustments.HasFlag(needed))
        {
            throw new ArgumentException($"the {this} has no {name} setting");
        }

        return isOutOfRange ? throw new ArgumentException($"{value} is out of range for the {name}") : value;
    }
}
