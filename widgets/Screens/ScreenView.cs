namespace CharConsole.Widgets.Screens;

/// <summary>The screen behind a <see cref="ScreenItem"/>.</summary>
internal sealed class ScreenView(Screen screen, MenuContext menu) : Widget
{
    public Pager Pager { get; } = new([screen], menu.Session.Footer, all: true);

    private Moment Moment => menu.Session.Moment;

    protected override void Update(Moment moment) => Pager.Update(moment);

    protected override void Draw(Canvas canvas) => Pager.Draw(canvas);

    protected override bool TakesLongPress(KeyPress press) => Pager.HasLongPress(press, Moment);

    protected override bool OnKey(KeyPress press)
    {
        Pager.Update(Moment);
        if (Pager.Offer(press, Moment))
        {
            return true;
        }

        if (press is { Key: Key.Enter or Key.Left or Key.Back, IsLong: false })
        {
            menu.Close();
            return true;
        }

        return Pager.Turn(press, Moment);
    }
}
