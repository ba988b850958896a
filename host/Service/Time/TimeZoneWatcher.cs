namespace CharConsole.Service.Time;

/// <summary>Notices that the system's time zone has been changed, which .NET otherwise reads only once.</summary>
internal sealed class TimeZoneWatcher
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(30);

    private readonly string _path;
    private readonly Action _changed;
    private byte[] _zone;
    private TimeSpan _due = Interval;

    public TimeZoneWatcher(string path, Action changed)
    {
        _path = path;
        _changed = changed;
        _zone = Read();
    }

    public static TimeZoneWatcher OfSystem()
    {
        var named = Environment.GetEnvironmentVariable("TZ")?.TrimStart(':');
        return new(named is ['/', ..] ? named : "/etc/localtime", TimeZoneInfo.ClearCachedData);
    }

    /// <summary>Called before each frame, so a panel that shows no time is not woken for it.</summary>
    public void Check(TimeSpan elapsed)
    {
        if (elapsed < _due)
        {
            return;
        }

        // Only after a change, since finding the zone's name again may mean reading every zone's file.
        _due = elapsed + Interval;
        var zone = Read();
        if (!zone.AsSpan().SequenceEqual(_zone))
        {
            _zone = zone;
            _changed();
        }
    }

    private byte[] Read()
    {
        try
        {
            return File.Exists(_path) ? File.ReadAllBytes(_path) : [];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }
}
