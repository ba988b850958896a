using CharConsole.Widgets;

namespace CharConsole;

/// <summary>One of a list, each shown by its <see cref="object.ToString"/>.</summary>
/// <param name="label">The text at its left.</param>
/// <param name="get">Reads the value.</param>
/// <param name="set">Takes a new value.</param>
/// <param name="options">Enumerated as each edit begins. If there are none, the panel says so.</param>
public sealed class ChoiceItem<T>(string label, Func<T> get, Action<T> set, params IEnumerable<T> options) : SettingItem<T>(label, get, set)
{
    /// <inheritdoc/>
    protected override Widget Edit(Draft<T> draft) => options.ToList() is { Count: > 0 } list
        ? new ChoiceEditor<T>(draft, list, Format)
        : throw new PanelException("no options");
}
