namespace CharConsole.Devices.Chips;

/// <summary>
/// Limits changes of a level and colour that a module writes to its EEPROM, which lasts about 100,000 writes. A fade is sent
/// as its first step and its last, and after a burst there is one change an hour.
/// </summary>
internal sealed class EepromWriteLimiter
{
    private const int MaxBurst = 30;

    private static readonly TimeSpan SettleTime = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan RefillInterval = TimeSpan.FromHours(1);

    private readonly RateLimiter _writes = new(MaxBurst, RefillInterval);
    private Light? _sent;
    private Light _wanted;
    private TimeSpan _wantedAt;

    /// <summary>When the last that was wanted may be sent; null if it has been.</summary>
    public TimeSpan? DueAt => _sent is null || _sent == _wanted ? null : SendableAt;

    private TimeSpan SendableAt => SteadyAt > AllowedAt ? SteadyAt : AllowedAt;

    private TimeSpan SteadyAt => _wantedAt + SettleTime;

    // The last of the burst is kept for brightening, so that it is never stuck too dim to read.
    private TimeSpan AllowedAt => _writes.AvailableAt(tokens: _wanted.Level > _sent?.Level ? 1 : 2);

    /// <summary>What the module should have now.</summary>
    public Light Choose(Light wanted, TimeSpan now)
    {
        var wasSteady = now >= SteadyAt;
        if (wanted != _wanted)
        {
            _wanted = wanted;
            _wantedAt = now;
        }

        if (_sent is null || (wanted != _sent && wasSteady && now >= AllowedAt))
        {
            _writes.Take(now);
            _sent = wanted;
        }

        return _sent.Value;
    }
}
