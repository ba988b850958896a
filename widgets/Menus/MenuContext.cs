using CharConsole.Widgets.Menus;

namespace CharConsole;

/// <summary>What a chosen <see cref="MenuItem"/> can do. It may be kept, but used only on the panel's own thread.</summary>
public sealed class MenuContext
{
    private readonly MenuItem _item;
    private Widget? _view;

    internal MenuContext(MenuSession session, MenuItem item, bool isBound = false)
    {
        Session = session;
        IsBound = isBound;
        _item = item;
        _view = isBound ? null : session.TopView;
    }

    /// <summary>
    /// Whether the item's action is running, or, in a list, began so lately that this is the second half of a double press.
    /// </summary>
    public bool IsBusy => Session.Jobs.IsRunning(_item) || (!IsBound && Session.Jobs.HasJustBegun(_item, Session.Moment));

    /// <summary>Whether a key of its own has chosen it, and not Enter in a list.</summary>
    internal bool IsBound { get; }

    /// <inheritdoc cref="MenuLevel.IsPageListed"/>
    internal Func<bool>? IsPageListed { get; init; }

    internal MenuSession Session { get; }

    /// <summary>
    /// Gives a widget the display and the keys. It stays until it is closed, a Back that it does not take, the menu's timeout, or
    /// its item leaving the list.
    /// </summary>
    /// <param name="view">The widget.</param>
    /// <param name="timeout">How long the menu may idle there; unless given, as long as in the menu that the item is in.</param>
    public void Open(Widget view, TimeSpan? timeout = null)
    {
        ArgumentNullException.ThrowIfNull(view);
        Open(new MenuLevel(view, _item) { Timeout = timeout });
    }

    /// <summary>Closes what <c>Open</c> last opened; before any, the list that the item is in.</summary>
    public void Close() => Session.Close(_view);

    /// <summary>Closes the whole menu.</summary>
    public void CloseMenu() => Session.Close();

    /// <summary>Asks the item's label as a question that starts on No.</summary>
    /// <param name="yes">Called on the panel's thread if the answer is Yes.</param>
    public void Confirm(Action yes)
    {
        var question = new LabelledEditor(_item, new Confirmation(Session.Moment, Answer)) { Suffix = "?" };
        Open(new MenuLevel(question, _item) { When = IsBound ? _item.When : null });

        void Answer(bool isYes)
        {
            Close();
            if (isYes)
            {
                Call(yes);
            }
        }
    }

    /// <summary>
    /// Runs something off the panel's thread. The item shows "..." meanwhile; if it throws, the panel shows the exception's
    /// message. While the item's last is still running it waits its turn, in the place of any other that was waiting.
    /// </summary>
    /// <param name="action">Its token is cancelled at the time limit, and when the panel stops.</param>
    /// <param name="timeLimit">30 s unless given. It starts again after each question that the action asks the user.</param>
    public void Run(Func<CancellationToken, Task> action, TimeSpan? timeLimit = null)
    {
        ArgumentNullException.ThrowIfNull(action);
        Run(new Work(action, timeLimit ?? Jobs.DefaultLimit));
    }

    internal void Run(Work work) => Session.Jobs.Start(_item, work, Session.Moment);

    internal void Open(MenuLevel level)
    {
        Session.Open(level with { Subject = _item.Subject?.Invoke(), IsPageListed = IsPageListed });
        _view = level.View;
    }

    /// <summary>Calls a user's code on the loop, and reports its failure as the item's. Returns whether it returned.</summary>
    internal bool Call(Action code, Action<bool>? finished = null) => Session.Jobs.Call(_item, code, Session.Moment, finished);
}
