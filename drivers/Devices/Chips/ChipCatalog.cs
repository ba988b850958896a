namespace CharConsole.Devices.Chips;

/// <summary>The table of chips. A new one is a class in this folder, a member of <see cref="ControllerChip"/> and a row here.</summary>
internal static class ChipCatalog
{
    private static readonly Dictionary<ControllerChip, Chip> Chips = new()
    {
        [ControllerChip.Hd44780] = new Hd44780(),
        [ControllerChip.Ks0066u] = new Ks0066u(),
        [ControllerChip.Ws0010] = new Ws0010(),
        [ControllerChip.Us2066] = new Us2066(),
        [ControllerChip.St7032] = new St7032(),
        [ControllerChip.Ssd1306] = new Ssd1306(),
        [ControllerChip.Sh1106] = new Sh1106(),
        [ControllerChip.MatrixOrbital] = new MatrixOrbital(),
        [ControllerChip.Crystalfontz] = Crystalfontz.Cfa635,
    };

    /// <summary>The chip for a member of the enum. A number that is no member gives the HD44780.</summary>
    public static Chip Get(ControllerChip controller) => Chips.GetValueOrDefault(controller) ?? Chips[ControllerChip.Hd44780];
}
