using CharConsole.Config.Menus;
using CharConsole.Config.Templates;
using CharConsole.Config.Values;

namespace CharConsole.Config.Binding;

/// <summary>What a file says of a screen.</summary>
/// <param name="AddContent">Adds whatever its content needs to a panel, and returns what makes that content for each page.</param>
/// <param name="When">Makes a page's condition.</param>
/// <param name="FillKeys">Makes a page's bindings.</param>
internal sealed record ScreenDefinition(
    Func<PanelInstance, Func<Scope, Widget>> AddContent,
    Func<Scope, Func<bool>?> When,
    Action<IDictionary<KeyPress, MenuItem>, Scope> FillKeys)
{
    public string? Name { get; init; }

    public Template? Each { get; init; }

    public TimeSpan? Duration { get; init; }

    public bool ShowsFooter { get; init; }

    /// <summary>Whether it repeats, and is reached only by a link.</summary>
    public bool IsHidden { get; init; }

    public bool HasKeys { get; init; }

    /// <summary>Adds screens to a panel. Their keys may link to each other, so those come when all have been made.</summary>
    public static void AddAll(List<ScreenDefinition> definitions, PanelInstance panel)
    {
        var screens = definitions.ConvertAll(definition => definition.Create(panel));
        foreach (var (definition, screen) in definitions.Zip(screens).Where(pair => pair.First.Each is null))
        {
            definition.FillKeys(screen.Keys, panel.Scope);
        }

        panel.Options.Screens = [.. panel.Options.Screens, .. screens];
    }

    private Screen Create(PanelInstance panel)
    {
        var content = AddContent(panel);
        var screen = Each is null ? CreatePage(content, panel.Scope) : Repeat(Each, content, panel.Scope);
        screen.Name = Name;
        if (Name is not null)
        {
            panel.Screens[Name] = screen;
        }

        return screen;
    }

    private Screen Repeat(Template each, Func<Scope, Widget> content, Scope outer)
    {
        var scopes = new ItemScopes(each, outer, describe: HasKeys ? scope => Data.Print(scope.Item!) : null);
        var screen = Screen.Each(scopes.Scopes, scope =>
        {
            var page = CreatePage(content, scope);
            FillKeys(page.Keys, scope);
            return page;
        });
        screen.When = IsHidden ? () => false : null;
        return screen;
    }

    private Screen CreatePage(Func<Scope, Widget> content, Scope scope) =>
        new(content(scope)) { Duration = Duration, When = IsHidden ? null : When(scope), ShowsFooter = ShowsFooter };
}
