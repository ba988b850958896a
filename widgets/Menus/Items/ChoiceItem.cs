using System.Globalization;
using CharConsole.Widgets.Menus;

namespace CharConsole;

/// <summary>One of a list, each shown by its <see cref="object.ToString"/>. Bound to a key, it goes to the next option.</summary>
public sealed class ChoiceItem<T> : SettingItem<T>
{
    private readonly IEnumerable<T> _options;

    /// <summary>For a value that the program keeps.</summary>
    /// <param name="label">The text at its left.</param>
    /// <param name="get">Reads the value.</param>
    /// <param name="set">Takes a new value.</param>
    /// <param name="options">Enumerated as each edit begins. If there are none, the panel says so.</param>
    public ChoiceItem(string label, Func<T> get, Action<T> set, params IEnumerable<T> options)
        : base(label, get, set) => _options = options;

    /// <summary>For a setting of the panel, among its options.</summary>
    /// <param name="label">The text at its left.</param>
    /// <param name="setting">What it edits.</param>
    public ChoiceItem(string label, ISetting<T> setting)
        : base(label, setting) => _options = OptionsOf(setting);

    /// <summary>For a setting of the panel, among these options.</summary>
    /// <param name="label">The text at its left.</param>
    /// <param name="setting">What it edits.</param>
    /// <param name="options">Enumerated as each edit begins, and again as it is accepted. One that has gone by then is refused.</param>
    public ChoiceItem(string label, ISetting<T> setting, IEnumerable<T> options)
        : base(label, setting) => _options = options;

    /// <summary>How many options a bound key moves on by; 1 unless set, and negative to go backwards.</summary>
    public int Step { get; set; } = 1;

    internal override bool OnlyOpens => true;

    internal override bool ActsInPlace => true;

    internal override T Confirm(T value, bool isRestoring) =>
        isRestoring || _options.Contains(value) ? value : throw new PanelException($"{Format(value)} is no longer an option");

    /// <inheritdoc/>
    protected override string Format(T value) => value switch
    {
        _ when Setting is null => base.Format(value),
        bool flag => flag ? "true" : "false",
        IFormattable formattable => formattable.ToString(null, CultureInfo.InvariantCulture),
        _ => base.Format(value),
    };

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

    // An iterator, so that the setting is asked each time that it is enumerated.
    private static IEnumerable<T> OptionsOf(ISetting<T> setting)
    {
        foreach (var option in setting.ListOptions())
        {
            yield return option;
        }
    }

    private List<T> Options(Moment moment) =>
        _options.ToList() is { Count: > 0 } list ? list : throw new PanelException(moment.Words.NoOptions);
}
