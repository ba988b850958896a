using CharConsole.Widgets;

namespace CharConsole;

/// <summary>Widgets that are laid out together.</summary>
public abstract class Group : Widget
{
    private protected Group(Widget[] widgets) => Widgets = [.. widgets.Select(widget => widget ?? "")];

    private protected Widget[] Widgets { get; }

    internal override void Sample(Moment moment)
    {
        foreach (var widget in Widgets)
        {
            widget.Sample(moment);
        }
    }

    internal override bool Press(KeyPress press) => Array.Exists(Widgets, widget => widget.IsShown && widget.Press(press));

    private protected override void Update(Moment moment)
    {
        foreach (var widget in Widgets)
        {
            widget.Prepare(moment);
        }
    }

    /// <summary>Takes one of several equal shares; the first get the odd cells.</summary>
    private protected static int Share(ref int room, ref int sharers)
    {
        var share = (room + sharers - 1) / sharers--;
        room -= share;
        return share;
    }
}
