using CharConsole.Devices;

namespace CharConsole;

/// <summary>A display module. Start from a named one, and change it with <c>with</c>.</summary>
public sealed record DisplayModel
{
    internal static readonly (int Columns, int Rows)[] Sizes =
        [(8, 1), (8, 2), (16, 1), (16, 2), (16, 4), (20, 2), (20, 4), (24, 2), (40, 2)];

    /// <summary>Describes a module by its controller and size.</summary>
    /// <exception cref="ArgumentException">The size is not 8x1, 8x2, 16x1, 16x2, 16x4, 20x2, 20x4, 24x2 or 40x2.</exception>
    public DisplayModel(ControllerChip controller, int columns, int rows)
        : this(Chip.Of(controller), columns, rows)
    {
        Controller = controller;
        if (SizeFault(columns, rows) is { } fault)
        {
            throw new ArgumentException(fault);
        }
    }

    internal DisplayModel(Chip chip, int columns, int rows)
    {
        Chip = chip;
        Columns = columns;
        Rows = rows;
        Rom = chip.Roms[0];
        Palette = chip.Palette;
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

    /// <summary>Its controller.</summary>
    public ControllerChip Controller { get; }

    /// <summary>Characters in a row.</summary>
    public int Columns { get; }

    /// <summary>Rows of characters.</summary>
    public int Rows { get; }

    /// <summary>Its character ROM: A00 on an LCD and Japanese on an OLED, unless set.</summary>
    /// <exception cref="ArgumentException">The controller has no such ROM.</exception>
    public Rom Rom
    {
        get;
        init => field = Roms.Contains(value) ? value : throw new ArgumentException($"The {Controller} has no {value} ROM.");
    }

    /// <summary>Whether a 16x1 is wired as two lines of eight, as most are. If its right half stays blank, change this.</summary>
    public bool Split { get; init; } = true;

    /// <summary>The wait after each write. Unless set, 120 µs on an LCD and 600 µs on an OLED, which suits slow parts.</summary>
    public TimeSpan? WriteTime { get; init; }

    /// <summary>The wait after Clear, and on an LCD after Home. Unless set, 5 ms on an LCD and 10 ms on an OLED.</summary>
    public TimeSpan? ClearTime { get; init; }

    /// <summary>The ROMs that its controller comes with.</summary>
    public IReadOnlyList<Rom> Roms => Chip.Roms;

    internal Chip Chip { get; }

    /// <summary>For code that speaks the HD44780's instructions, which only such a chip reaches.</summary>
    internal Hd44780 InstructionSet => (Hd44780)Chip;

    internal Palette Palette { get; init; }

    /// <summary>An OLED's least rated time to half brightness; the lowest of the datasheets' unless the module is known.</summary>
    internal int RatedHours { get; init; } = 50_000;

    /// <summary>The controller and size, such as "HD44780 20x4".</summary>
    public override string ToString() => $"{Chip.Name} {Columns}x{Rows}";

    internal static string? SizeFault(int columns, int rows) => Sizes.Contains((columns, rows))
        ? null
        : $"{columns}x{rows} is not supported{((columns, rows) == (40, 4) ? " (it has two controllers)" : "")}; "
            + $"the sizes are {string.Join(", ", Sizes.Select(size => $"{size.Columns}x{size.Rows}"))}";
}
