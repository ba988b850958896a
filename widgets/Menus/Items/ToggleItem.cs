namespace CharConsole;

/// <summary>On or Off, switched by Enter.</summary>
/// <param name="label">The text at its left.</param>
/// <param name="get">Reads the value.</param>
/// <param name="set">Takes a new value.</param>
public sealed class ToggleItem(string label, Func<bool> get, Action<bool> set) : SettingItem<bool>(label, get, set)
{
    /// <inheritdoc/>
    protected override string GetValue(Moment moment) => Read() ? moment.Words.On : moment.Words.Off;

    /// <inheritdoc/>
    protected override Widget? Edit(Draft<bool> draft)
    {
        draft.Value = !draft.Value;
        draft.Accept();
        return null;
    }
}
