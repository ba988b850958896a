using System.Diagnostics.CodeAnalysis;

namespace CharConsole.Lcdproc.Menus;

/// <summary>
/// Tells clients which of their items the user is in, and goes where they have asked. To a client the user is in one at a time,
/// where the panel has a stack of them open.
/// </summary>
[SuppressMessage("Design", "CA1001", Justification = "Its token's source has no timer.")]
internal sealed class MenuNavigator
{
    private readonly List<Entry> _open = [];

    // Those that this has caused to close, which so do not count as left by Back.
    private readonly HashSet<Entry> _dismissed = [];
    private CancellationTokenSource _jump = new();
    private CancellationTokenSource _root = new();
    private Menu _panelMenu = null!;
    private Entry? _target;
    private Entry? _arriving;
    private Entry? _announced;

    /// <summary>What a client has put in the place of all clients' menus.</summary>
    public Entry? Main { get; set; }

    public Panel Panel { get; private set; } = null!;

    /// <summary>Continues in a panel whose options have just taken effect.</summary>
    /// <param name="panel">The running panel.</param>
    /// <param name="menu">The panel's menu, with the clients' menus in it.</param>
    public void Load(Panel panel, Menu menu)
    {
        Panel = panel;
        _panelMenu = menu;
    }

    /// <summary>Goes straight to an item, over whatever is on show, and in the place of the last that was reached so.</summary>
    public void Open(Entry entry)
    {
        EndJump();
        _target = entry;
        _arriving = entry;
        Announce(entry);
        _ = Panel.OpenAsync(entry.View, _jump.Token);

        // It may have been open already, or may fail to, and then nothing else would end the wait for it.
        _ = Panel.InvokeAsync(() => Arrive(entry));
    }

    /// <summary>Opens the panel's menu, if it has anything.</summary>
    public bool TryOpenRoot()
    {
        var hasAny = _panelMenu.When?.Invoke() ?? true;
        if (hasAny)
        {
            _ = Panel.OpenAsync(_panelMenu, _root.Token);
        }

        return hasAny;
    }

    /// <summary>Goes on from an item that has been chosen or accepted.</summary>
    public void Advance(Entry entry)
    {
        // What it is shown in closes now: its editor, or its list.
        _dismissed.UnionWith(_open.TakeLast(1));
        Follow(entry, entry.Next);
    }

    public void OnOpened(Entry entry)
    {
        _open.Add(entry);
        ScheduleAnnounce();
    }

    public void OnClosed(Entry entry)
    {
        _open.Remove(entry);
        if (!_dismissed.Remove(entry))
        {
            Follow(entry, entry.AdvancesOnClosing ? entry.Next ?? entry.Previous : entry.Previous);
        }

        ScheduleAnnounce();
    }

    /// <summary>Lets go of an item that is being deleted, and of all within it.</summary>
    public void OnDeleted(Entry entry)
    {
        _dismissed.UnionWith(_open.Where(open => open.IsWithin(entry)));
        Main = Main?.IsWithin(entry) == true ? null : Main;
        if (_target?.IsWithin(entry) == true)
        {
            EndJump();
        }
    }

    private void Follow(Entry from, string? destination)
    {
        if (destination == Entry.Quit)
        {
            EndJump();
            _dismissed.UnionWith(_open);
            _root.Cancel();
            _root = new();
            Panel.CloseMenu();
        }
        else if (destination == Entry.Stay)
        {
            Open(from);
        }
        else if (destination is not (null or Entry.Close) && from.Owner.FindOrNull(destination) is { } next)
        {
            Open(next);
        }
    }

    // All from the target up were opened by the jump.
    private void EndJump()
    {
        _dismissed.UnionWith(_open.SkipWhile(open => open != _target));
        _target = null;
        _jump.Cancel();
        _jump = new();
    }

    private void Arrive(Entry entry)
    {
        if (_arriving == entry)
        {
            _arriving = null;
            _dismissed.Remove(entry);
            ScheduleAnnounce();
        }
    }

    // Several may close at once, and the user was never in those between, so this waits until the panel has done.
    private void ScheduleAnnounce() => _ = Panel.InvokeAsync(() => Announce(_arriving ?? _open.LastOrDefault()));

    private void Announce(Entry? entry)
    {
        if (entry != _announced)
        {
            _announced?.SendEvent("leave");
            _announced = entry;
            entry?.SendEvent("enter");
        }
    }
}
