namespace CharConsole.Widgets.Menus;

/// <summary>The last line of a list, on a panel with no key that goes back.</summary>
internal sealed class BackItem(string label) : MenuItem(label)
{
    protected override string GetValue(Moment moment) => "←";

    protected override void Choose(MenuContext menu) => menu.Close();
}
