namespace CharConsole;

/// <summary>On or Off, switched by Enter.</summary>
public sealed class ToggleItem : SettingItem<bool>
{
    /// <summary>For a value that the program keeps.</summary>
    /// <param name="label">The text at its left.</param>
    /// <param name="get">Reads the value.</param>
    /// <param name="set">Takes a new value.</param>
    public ToggleItem(string label, Func<bool> get, Action<bool> set)
        : base(label, get, set)
    {
    }

    /// <summary>For a setting of the panel.</summary>
    /// <param name="label">The text at its left.</param>
    /// <param name="setting">What it edits.</param>
    public ToggleItem(string label, ISetting<bool> setting)
        : base(label, setting)
    {
    }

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
