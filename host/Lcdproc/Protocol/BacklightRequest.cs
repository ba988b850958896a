namespace CharConsole.Lcdproc.Protocol;

/// <summary>What a client or a screen asks of the backlight.</summary>
[Flags]
internal enum BacklightRequest
{
    /// <summary>Nothing: another decides.</summary>
    Unset = 0,
    On = 1,
    Off = 2,
    Blink = 4,
    Flash = 8,
}

internal static class BacklightRequestExtensions
{
    // In ticks.
    private const int BlinkCycle = 16;
    private const int FlashCycle = 8;

    extension(BacklightRequest request)
    {
        /// <summary>Null for a word that means nothing.</summary>
        public BacklightRequest? After(string word) => word switch
        {
            "on" => BacklightRequest.On,
            "off" => BacklightRequest.Off,
            "toggle" => request.HasFlag(BacklightRequest.Off) ? BacklightRequest.On : BacklightRequest.Off,
            "blink" => request & ~BacklightRequest.Flash | BacklightRequest.Blink,
            "flash" => request & ~BacklightRequest.Blink | BacklightRequest.Flash,
            _ => null,
        };

        /// <summary>Whether the light is on now. Blinking and flashing invert it for the last eighth of their cycles.</summary>
        public bool IsLit(Moment moment)
        {
            var isOn = !request.HasFlag(BacklightRequest.Off);
            var cycle = request.HasFlag(BacklightRequest.Blink) ? BlinkCycle : request.HasFlag(BacklightRequest.Flash) ? FlashCycle : 0;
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
