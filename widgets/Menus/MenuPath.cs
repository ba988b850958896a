namespace CharConsole.Widgets.Menus;

/// <summary>The way down to what a menu has open, by labels, to be followed again in the menu that a reload brings.</summary>
internal sealed class MenuPath
{
    private readonly List<(string Label, int Index, bool IsOpened)> _steps = [];

    public MenuPath(IReadOnlyList<MenuLevel> levels)
    {
        for (var level = 0; levels.ElementAtOrDefault(level)?.View is ItemList { Focus: { } focus } list; level++)
        {
            var isOpened = levels.ElementAtOrDefault(level + 1)?.Opener.Identity == focus.Identity;
            _steps.Add((focus.LastLabel, list.Index, isOpened));
        }
    }

    /// <summary>Goes as far as the labels are still there. It chooses nothing that would act.</summary>
    public void Follow(Menu menu, MenuSession session)
    {
        session.Choose(menu);
        foreach (var (label, index, isOpened) in _steps)
        {
            if (session.TopView is not ItemList list || !list.Seek(label, index) || !isOpened || !list.Focus!.OnlyOpens)
            {
                return;
            }

            session.Choose(list.Focus);
        }
    }
}
