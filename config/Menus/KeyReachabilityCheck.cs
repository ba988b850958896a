using CharConsole.Config.Hardware;
using CharConsole.Config.Toml;

namespace CharConsole.Config.Menus;

/// <summary>Reports what a panel's wired keys cannot get to. Such a panel still runs, since `charconsole key` may press the rest.</summary>
internal sealed class KeyReachabilityCheck(PanelOptions options, Diagnostics faults)
{
    private static readonly string[] Forward = ["down", "clockwise", KeyNames.Single];
    private static readonly string[] Backward = ["up", "counterclockwise"];
    private static readonly string[] Sideways = ["left", "right"];
    private static readonly string[] Choosing = ["enter", $"hold_{KeyNames.Single}"];

    private readonly List<(KeyPress Key, Position At)> _bindings = [];
    private readonly HashSet<string> _links = [];
    private Position? _menu;
    private Position? _chosen;
    private Position? _moved;
    private Position? _twoWay;

    public void NoteMenu(Position at) => _menu = at;

    /// <summary>For a list or a question.</summary>
    public void NoteList(Position at, bool isLong)
    {
        _chosen ??= at;
        _moved ??= isLong ? at : null;
    }

    public void NoteEditor(Position at, bool needsBothWays)
    {
        NoteList(at, isLong: true);
        _twoWay ??= needsBothWays ? at : null;
    }

    public void NoteLink(string? screen) => _links.Add(screen ?? "");

    public void NoteBinding(KeyPress key, Position at) => _bindings.Add((key, at));

    /// <param name="screens">The file's, in order.</param>
    /// <param name="panelKeys">Its [keys].</param>
    public void Check(IReadOnlyList<Section> screens, Node? panelKeys)
    {
        if (options.Inputs.Count == 0 && !options.HasKey(Key.Enter))
        {
            return;
        }

        foreach (var (key, at) in _bindings.Where(binding => !IsWired(binding.Key)))
        {
            Report(at, $"no input has the key {key.Name}; add it to buttons or map in [input]");
        }

        var pages = screens.Where(screen => screen["when"]?.Value is not false).ToList();
        CheckMenus(pages, panelKeys);
        for (var index = 0; index < pages.Count; index++)
        {
            CheckPage(pages[index], pages.Skip(index + 1), panelKeys);
        }
    }

    // A key is taken for good only by a binding with no condition.
    private static bool IsTaken(string key, Node? bindings)
    {
        string[] names = key switch
        {
            KeyNames.Single => [key, "clockwise", KeyNames.Knob],
            "clockwise" or "counterclockwise" => [key, KeyNames.Knob],
            _ when Choosing.Contains(key) => [key, "enter"],
            _ => [key],
        };
        var bound = (bindings?.Table ?? []).Where(entry => names.Contains(entry.Key.ToLowerInvariant()));
        return bound.Any(entry => entry.Value.Table?.ContainsKey("when") == false);
    }

    private bool IsWired(KeyPress key) => options.HasKey(key) || key switch
    {
        { Name: KeyNames.Knob } => options.HasKey(Key.Clockwise) || options.HasKey(Key.Counterclockwise) || options.HasKey(KeyNames.Single),
        { Key: Key.Enter or Key.Clockwise, IsLong: false } => options.HasKey(KeyNames.Single),
        { Key: Key.Back, IsLong: false } => options.HasKey(Key.Enter),
        _ => false,
    };

    private bool HasAny(string[] keys) => keys.Any(key => options.HasKey(key));

    private bool IsFree(string[] keys, Section screen, Node? panelKeys) =>
        keys.Any(key => options.HasKey(key) && !IsTaken(key, screen["keys"]) && !IsTaken(key, panelKeys));

    private void CheckMenus(List<Section> pages, Node? panelKeys)
    {
        var wraps = options.MenusWrap != false;
        if (_chosen is { } chosen && !HasAny(Choosing))
        {
            Report(_menu ?? chosen, "no key can choose here; wire enter, or name a lone button single");
        }
        else if (_menu is { } menu && pages.Count > 0 && !pages.Exists(page => IsFree(Choosing, page, panelKeys)))
        {
            Report(menu, options.HasKey(Key.Enter)
                ? "no key opens the menu, since enter is bound on every screen; bind hold_enter in its place"
                : "no key opens the menu, since holding the button is bound on every screen; make that binding a menu item");
        }
        else if (_moved is { } moved && !HasAny(Forward) && !(wraps && HasAny(Backward)))
        {
            Report(moved, "no key can move down here; wire down or a knob, or name a lone button single");
        }
        else if (_twoWay is { } editor && !wraps && !(HasAny(Forward) && HasAny(Backward)) && !Sideways.All(key => options.HasKey(key)))
        {
            Report(editor, "the keys can change this only one way; let [menu] wrap");
        }
    }

    // One with a condition may give way by itself.
    private void CheckPage(Section page, IEnumerable<Section> later, Node? panelKeys)
    {
        var isPermanent = !page.Has("show") && !page.Has("when");
        var hides = page.Has("each") || later.Any(other => other["name"]?.Value is not string name || !_links.Contains(name));
        if (isPermanent && hides && !IsFree([.. Forward, .. Backward, .. Sideways], page, panelKeys))
        {
            Report(page.At, "no key turns this page, so those after it cannot be reached; give it show, or leave a moving key unbound");
        }
    }

    private void Report(Position at, string message) => faults.Add(at, message, fatal: false);
}
