namespace CharConsole.Widgets.PowerSaving;

/// <summary>The light that a <see cref="Backlight"/>'s rules give.</summary>
internal sealed class BacklightController(Backlight rules)
{
    private readonly ActivityTracker _activity = new();

    /// <summary>Whether the last frame was dark only for want of a key.</summary>
    public bool IsAsleep { get; private set; }

    public void Touch(Moment moment)
    {
        _activity.Touch(moment);
        IsAsleep = false;
    }

    /// <param name="usual">The panel's own light.</param>
    /// <param name="alerting">Whether an alert or a notification is on show.</param>
    /// <param name="moment">Now.</param>
    public Light Apply(Light usual, bool alerting, Moment moment)
    {
        moment.LoopPosition.MoveTo("the backlight");
        var isAllowed = moment.Holds(rules.When);

        // Its time starts when it is allowed on.
        _activity.Update(moment, alerting || !isAllowed);
        var level = isAllowed ? Read(rules.Level, moment) ?? usual.Level : 0;
        var canIdle = isAllowed && !alerting && rules.After >= TimeSpan.Zero;
        var isIdle = canIdle && moment.Reached(Moment.After(_activity.Last, rules.After));
        var shown = isIdle ? Math.Min(level, Read(rules.Idle, moment) ?? 0) : level;
        IsAsleep = level > 0 && shown <= 0;
        return new(shown) { Color = Read(rules.Color, moment) ?? usual.Color };
    }

    private static T? Read<T>(Func<T?>? read, Moment moment)
        where T : struct => read is null ? null : moment.Read(read, null);
}
