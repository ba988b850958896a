namespace CharConsole.Widgets;

/// <summary>The screen behind a <see cref="ScreenItem"/>.</summary>
internal sealed class ScreenView(Screen screen, MenuContext menu) : Widget
{
    private readonly Pager _pager = new([screen], menu.Session.Footer, all: true);

    private Moment Moment => menu.Session.Moment;

    protected override void Update(Moment moment) => _pager.Update(moment);

    protected override void Draw(Canvas canvas) => _pager.Draw(canvas);

    protected override bool TakesLongPress(KeyPress press) => _pager.HasLongPress(press, Moment);

    protected override bool OnKey(KeyPress press)
    {
        _pager.Update(Moment);
        if (_pager.Offer(press, Moment))
        {
            return true;
        }

        if (press is { Key: Key.Enter or Key.Left or Key.Back, IsLong: false })
        {
            menu.Close();
            return true;
        }

        return _pager.Turn(press, Moment);
    }
}
