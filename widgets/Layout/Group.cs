namespace CharConsole;

/// <summary>Widgets that are laid out together.</summary>
public abstract class Group : Widget
{
    private protected Group(Widget[] widgets)
    {
        Widgets = [.. widgets.Select(widget => widget ?? "")];
        foreach (var widget in Widgets)
        {
            Children.Add(widget);
        }
    }

    /// <summary>Its children, as an array, which a loop reads without allocating.</summary>
    private protected Widget[] Widgets { get; }

    /// <summary>Takes one of several equal shares; the first get the odd cells.</summary>
    private protected static int Share(ref int room, ref int sharers)
    {
        var share = (room + sharers - 1) / sharers;
        room -= share;
        sharers--;
        return share;
    }
}
