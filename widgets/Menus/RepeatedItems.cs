using CharConsole.Widgets.Drawing;

namespace CharConsole.Widgets.Menus;

/// <summary>What <c>MenuItem.Each</c> makes: no line of its own, but one for each entry.</summary>
internal sealed class RepeatedItems(Repetition<MenuItem> repetition) : MenuItem("")
{
    internal override void AddTo(List<MenuItem> items, Moment moment)
    {
        if (!moment.Holds(When))
        {
            return;
        }

        // The last good items stay, or a list that failed for one frame would close an editor in mid-entry.
        var couldRead = repetition.Update(moment);
        foreach (var item in repetition.Items)
        {
            item.AddTo(items, moment);
        }

        if (!couldRead)
        {
            items.Add(repetition.ErrorPlaceholder);
        }
    }
}
