using CharConsole.Widgets;

namespace CharConsole;

/// <summary>One of a list, each shown by its <see cref="object.ToString"/>. Bound to a key, it goes to the next option.</summary>
/// <param name="label">The text at its left.</param>
/// <param name="get">Reads the value.</param>
/// <param name="set">Takes a new value.</param>
/// <param name="options">Enumerated as each edit begins. If there are none, the panel says so.</param>
public sealed class ChoiceItem<T>(string label, Func<T> get, Action<T> set, params IEnumerable<T> options) : SettingItem<T>(label, get, set)
{
    /// <summary>How many options a bound key moves on by; 1 unless set, and negative to go backwards.</summary>
    public int Step { get; set; } = 1;

    internal override bool OnlyOpens => true;

    internal override bool ActsInPlace => true;

    /// <inheritdoc/>
    protected override Widget Edit(Draft<T> draft) => new ChoiceEditor<T>(draft, Options(draft.Moment), Format);

    /// <inheritdoc/>
    protected override void OnKey(MenuContext menu, KeyPress press)
    {
        if (press.IsRepeat)
        {
            return;
        }

        // A button has no way back from an end, so it always goes round.
        var moment = menu.Session.Moment;
        var list = Options(moment);
        var index = list.IndexOf(Read());
        var steps = (press.IsDetent ? press.Change : 1) * Step;
        Change(list[index < 0 ? 0 : Positions.Move(index, steps, list.Count, wraps: moment.Wraps || !press.IsDetent)], menu);
    }

    private List<T> Options(Moment moment) =>
        options.ToList() is { Count: > 0 } list ? list : throw new PanelException(moment.Words.NoOptions);
}
