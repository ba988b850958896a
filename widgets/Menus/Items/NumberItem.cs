using System.Numerics;
using CharConsole.Widgets;

namespace CharConsole;

/// <summary>A number in steps. A knob spun fast, or a button held down, takes several steps at a time.</summary>
/// <param name="label">The text at its left.</param>
/// <param name="get">Reads the value.</param>
/// <param name="set">Takes a new value.</param>
public sealed class NumberItem<T>(string label, Func<T> get, Action<T> set) : SettingItem<T>(label, get, set)
    where T : INumber<T>
{
    /// <summary>0 unless set.</summary>
    public T Min { get; set; } = T.Zero;

    /// <summary>100 unless set.</summary>
    public T Max { get; set; } = T.CreateSaturating(100);

    /// <summary>1 unless set, and never 0. The value is shown with at least as many decimals as this has.</summary>
    public T Step { get; set; } = T.One;

    /// <summary>Shown straight after the number, such as "%" or "°C".</summary>
    public string Unit { get; set; } = "";

    private Scale Scale => new(decimal.CreateSaturating(Min), decimal.CreateSaturating(Max), decimal.CreateSaturating(Step));

    /// <inheritdoc/>
    protected override string Format(T value) => Scale.Format(decimal.CreateSaturating(value)) + Unit;

    /// <inheritdoc/>
    protected override Widget Edit(Draft<T> draft) =>
        Scale.Fault is { } fault ? throw new PanelException(fault) : new NumberEditor<T>(draft, Scale, Unit);
}
