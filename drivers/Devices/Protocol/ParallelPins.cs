using System.Drawing;

namespace CharConsole;

/// <summary>Which GPIO line, or which pin of a port expander, goes to each signal of a display's 6800 parallel port.</summary>
/// <param name="rs">Register select.</param>
/// <param name="e">Enable.</param>
/// <param name="data">DB4 to DB7, or DB0 to DB7, in that order.</param>
public sealed class ParallelPins(int rs, int e, IReadOnlyList<int> data)
{
    // Each of these is made anew, since binding configuration to one writes to it, init-only or not.

    /// <summary>The PCF8574 backpacks marked mjkdz or GY-I2CLCD.</summary>
    public static ParallelPins Mjkdz => new(6, 4, [0, 1, 2, 3]) { Rw = 5, Backlight = 7, BacklightActiveLow = true };

    /// <summary>The LCDXIO PCF8574 backpack, and LCDproc's default wiring.</summary>
    public static ParallelPins LcdXio => new(4, 6, [0, 1, 2, 3]) { Rw = 5, Backlight = 7, BacklightActiveLow = true };

    /// <summary>Register select.</summary>
    public int Rs { get; } = rs;

    /// <summary>Enable.</summary>
    public int E { get; } = e;

    /// <summary>DB4 to DB7, or DB0 to DB7.</summary>
    public IReadOnlyList<int> Data { get; } = [.. data];

    /// <summary>The enable of a 40x4's lower two rows. On a PCF8574 it takes the place of R/W unless it is set.</summary>
    public int? E2 { get; init; }

    /// <summary>Read/write. Leave it unset if the display's R/W is tied to ground.</summary>
    public int? Rw { get; init; }

    /// <summary>The pin that switches the backlight, if any does.</summary>
    public int? Backlight { get; init; }

    /// <summary>Whether a low level lights the backlight.</summary>
    public bool BacklightActiveLow { get; init; }

    /// <summary>The other colours of an RGB plate, on which <see cref="Backlight"/> is red.</summary>
    internal (int Green, int Blue)? Colours { get; init; }

    internal int[] Enables => E2 is { } second ? [E, second] : [E];

    internal IEnumerable<int> Lights => Backlight is not { } pin ? [] : Colours is var (green, blue) ? [pin, green, blue] : [pin];

    internal IEnumerable<(string Signal, int Pin)> Wires =>
    [
        ("RS", Rs), .. Optional("R/W", Rw), ("E", E), .. Optional("E2", E2), .. DataWires(Data),
        .. Lights.Select(pin => ("backlight", pin)),
    ];

    /// <summary>The mask of the pins that light a colour. Each is on or off, so it is on from half of the strongest.</summary>
    internal int LitBy(Color colour)
    {
        var red = 1 << Backlight ?? 0;
        var half = (Math.Max(colour.R, Math.Max(colour.G, colour.B)) + 1) / 2;
        return Colours is var (green, blue)
            ? (colour.R >= half ? red : 0) | (colour.G >= half ? 1 << green : 0) | (colour.B >= half ? 1 << blue : 0)
            : red;
    }

    internal static IEnumerable<(string Signal, int Pin)> Optional(string signal, int? pin) => pin is { } wired ? [(signal, wired)] : [];

    internal static IEnumerable<(string Signal, int Pin)> DataWires(IReadOnlyList<int> data) =>
        data.Select((pin, index) => ($"DB{8 - data.Count + index}", pin));

    internal static string? DataPinsError(IReadOnlyList<int> data) =>
        data.Count is 4 or 8 ? null : $"data has {data.Count} pins; give 4 (DB4 to DB7) or 8 (DB0 to DB7)";
}
