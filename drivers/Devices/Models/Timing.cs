namespace CharConsole.Devices;

/// <summary>How long a controller is left alone after each kind of write.</summary>
internal readonly record struct Timing(TimeSpan Write, TimeSpan Clear, TimeSpan Home, TimeSpan PowerUp)
{
    // An HD44780 or KS0066U clone with a 100 kHz oscillator takes 111 us and 4.1 ms; a typical one, 43 us and 1.53 ms.
    private static readonly TimeSpan LcdWrite = TimeSpan.FromMicroseconds(120);
    private static readonly TimeSpan LcdClear = TimeSpan.FromMilliseconds(5);

    // HD44780: 40 ms after the supply reaches 2.7 V.
    private static readonly TimeSpan LcdPowerUp = TimeSpan.FromMilliseconds(50);

    // Newhaven allows 600 us for everything but Clear, which takes 2 ms there and 6.2 ms in the WS0010's own datasheet.
    private static readonly TimeSpan OledWrite = TimeSpan.FromMicroseconds(600);
    private static readonly TimeSpan OledClear = TimeSpan.FromMilliseconds(10);

    // NHD-0220DZW; the other two OLED sheets say 1 ms.
    private static readonly TimeSpan OledPowerUp = TimeSpan.FromMilliseconds(500);

    public static Timing Of(DisplayModel model)
    {
        var write = model.WriteTime ?? (model.IsOled ? OledWrite : LcdWrite);
        var clear = model.ClearTime ?? (model.IsOled ? OledClear : LcdClear);
        return model.IsOled
            ? new(write, clear, write > OledWrite ? write : OledWrite, OledPowerUp)
            : new(write, clear, clear, LcdPowerUp);
    }
}
