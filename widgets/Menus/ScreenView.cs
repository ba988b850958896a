namespace CharConsole.Widgets;

/// <summary>The screen behind a <see cref="ScreenItem"/>.</summary>
internal sealed class ScreenView(Pager pager) : MenuView
{
    public override void Draw(Canvas canvas, MenuSession session)
    {
        pager.Update(canvas.Moment);
        pager.Draw(canvas);
    }

    public override void Press(KeyPress press, MenuSession session)
    {
        if (press.Key is Key.Enter or Key.Left)
        {
            session.CloseTop();
        }
        else
        {
            pager.Press(press, session.Moment);
        }
    }
}
