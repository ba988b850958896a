namespace CharConsole.Devices.Protocol;

/// <summary>The memory for user-defined glyphs, which an HD44780 and every module that imitates it have.</summary>
internal static class Cgram
{
    /// <summary>How many glyphs it holds.</summary>
    public const int Slots = 8;
}
