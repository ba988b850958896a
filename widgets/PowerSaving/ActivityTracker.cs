namespace CharConsole.Widgets.PowerSaving;

/// <summary>When the panel was last in use.</summary>
internal sealed class ActivityTracker
{
    private bool _wasBusy = true;

    public TimeSpan Last { get; private set; }

    public void Touch(Moment moment) => Last = moment.Elapsed;

    public void Update(Moment moment, bool isBusy)
    {
        // What was going on at the last frame went on until this one.
        if (isBusy || _wasBusy)
        {
            Touch(moment);
        }

        _wasBusy = isBusy;
    }
}
