using CharConsole.Config.Actions;
using CharConsole.Config.Templates;

namespace CharConsole.Config.Menus;

/// <summary>An item whose actions are filled in as it is chosen, from the values that the user is looking at.</summary>
internal sealed class TemplatedActionItem : MenuItem
{
    private readonly ActionSequence _actions;
    private readonly Scope _scope;
    private Scope? _asked;

    public TemplatedActionItem(ActionSequence actions, Scope scope)
        : base("")
    {
        _actions = actions;
        _scope = scope;
        Subject = ItemSubject.Of(actions, scope);
        Closed += () => _asked = null;
    }

    public bool Confirms { get; init; }

    /// <summary>Null for the usual one.</summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>What its label and its actions see.</summary>
    public Scope Scope => _asked ?? _scope;

    protected override void Choose(MenuContext menu)
    {
        if (menu.IsBusy)
        {
            return;
        }

        if (!Confirms)
        {
            Run();
            return;
        }

        // A program may use fields that its command does not name, so the question holds on to the item as the user saw it.
        _asked = _scope.In(_scope.Values);
        menu.Confirm(Run);

        void Run()
        {
            var action = _actions.Start(Scope);
            _asked = null;
            menu.Run(action.Invoke, TimeLimit);
        }
    }
}
