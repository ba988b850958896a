namespace CharConsole.Lcdproc;

/// <summary>What a client or a screen asks of the backlight.</summary>
[Flags]
internal enum LightWish
{
    /// <summary>Nothing: another decides.</summary>
    Open = 0,
    On = 1,
    Off = 2,
    Blink = 4,
    Flash = 8,
}

internal static class LightWishes
{
    // In ticks.
    private const int BlinkCycle = 16;
    private const int FlashCycle = 8;

    extension(LightWish wish)
    {
        /// <summary>Null for a word that means nothing.</summary>
        public LightWish? After(string word) => word switch
        {
            "on" => LightWish.On,
            "off" => LightWish.Off,
            "toggle" => wish.HasFlag(LightWish.Off) ? LightWish.On : LightWish.Off,
            "blink" => wish & ~LightWish.Flash | LightWish.Blink,
            "flash" => wish & ~LightWish.Blink | LightWish.Flash,
            _ => null,
        };

        /// <summary>Whether the light is on now. Blinking and flashing invert it for the last eighth of their cycles.</summary>
        public bool IsLit(Moment moment)
        {
            var isOn = !wish.HasFlag(LightWish.Off);
            var cycle = wish.HasFlag(LightWish.Blink) ? BlinkCycle : wish.HasFlag(LightWish.Flash) ? FlashCycle : 0;
            if (cycle == 0)
            {
                return isOn;
            }

            var tick = Ticks.In(moment.Elapsed);
            var steady = cycle - cycle / 8;
            var isInverted = tick % cycle >= steady;
            moment.RedrawIn(Ticks.ToTime(tick - tick % cycle + (isInverted ? cycle : steady)) - moment.Elapsed);
            return isOn != isInverted;
        }
    }
}
