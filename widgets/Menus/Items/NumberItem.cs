using System.Numerics;
using CharConsole.Widgets.Menus;

namespace CharConsole;

/// <summary>
/// A number in steps. In its editor, a knob spun fast or a button held down takes several steps at a time. Bound to a key, it
/// takes one step at each press, repeat or detent.
/// </summary>
public sealed class NumberItem<T> : SettingItem<T>
    where T : INumber<T>
{
    /// <summary>For a value that the program keeps.</summary>
    /// <param name="label">The text at its left.</param>
    /// <param name="get">Reads the value.</param>
    /// <param name="set">Takes a new value.</param>
    public NumberItem(string label, Func<T> get, Action<T> set)
        : base(label, get, set)
    {
    }

    /// <summary>For a setting of the panel, whose minimum, maximum and step it starts with.</summary>
    /// <param name="label">The text at its left.</param>
    /// <param name="setting">What it edits.</param>
    public NumberItem(string label, ISetting<T> setting)
        : base(label, setting)
    {
        var traits = setting.Traits;
        Min = T.CreateSaturating(traits.Min ?? decimal.MinValue);
        Max = T.CreateSaturating(traits.Max ?? decimal.MaxValue);
        Step = T.CreateSaturating(traits.Step ?? 1);
        SnapsToStep = traits.Step is not null;
    }

    /// <summary>The setting's, or 0, unless set.</summary>
    public T Min { get; set; } = T.Zero;

    /// <summary>The setting's, or 100, unless set.</summary>
    public T Max { get; set; } = T.CreateSaturating(100);

    /// <summary>
    /// 1 unless set, and never 0; negative for a bound key that lowers the value. The value is shown with at least as many decimals
    /// as this has.
    /// </summary>
    public T Step { get; set; } = T.One;

    /// <summary>Whether a change ends a whole number of steps from <see cref="Min"/>, even from a value that is between two.</summary>
    public bool SnapsToStep { get; set; }

    /// <summary>Shown straight after the number, such as "%" or "°C".</summary>
    public string Unit { get; set; } = "";

    internal override bool OnlyOpens => true;

    internal override bool ActsInPlace => true;

    private NumberRange Range => new(decimal.CreateSaturating(Min), decimal.CreateSaturating(Max), decimal.CreateSaturating(Step))
    {
        Snaps = SnapsToStep,
        Origin = Setting?.Traits is { Step: not null } traits ? traits.Min ?? 0 : null,
        Decimals = Setting?.Traits.Decimals,
    };

    private NumberRange ValidRange => Range.Fault is { } fault ? throw new PanelException(fault) : Range;

    internal override T Confirm(T value, bool isRestoring) => T.CreateSaturating(NumberRange.AsShown(decimal.CreateSaturating(value)));

    /// <inheritdoc/>
    protected override string Format(T value) => Range.Format(decimal.CreateSaturating(value)) + Unit;

    /// <inheritdoc/>
    protected override Widget Edit(Draft<T> draft) => new NumberEditor<T>(draft, ValidRange, Unit);

    /// <inheritdoc/>
    protected override void OnKey(MenuContext menu, KeyPress press)
    {
        var steps = (press.IsDetent ? press.Change : 1) * T.Sign(Step);
        Change(T.CreateSaturating(ValidRange.Move(decimal.CreateSaturating(Read()), steps)), menu);
    }
}
