using CharConsole.Widgets;

namespace CharConsole;

/// <summary>An item that edits a value. The value is set only when the edit is accepted; Back cancels.</summary>
public abstract class SettingItem<T> : MenuItem
{
    private readonly Func<T> _get;
    private readonly Action<T> _set;
    private (T Value, string Text)? _shown;

    /// <summary>For an editor of your own.</summary>
    /// <param name="label">The text at its left.</param>
    /// <param name="get">Reads the value.</param>
    /// <param name="set">Takes a new value. If it is asynchronous, the item shows "..." until it ends.</param>
    protected SettingItem(string label, Func<T> get, Action<T> set)
        : base(label)
    {
        _get = get;
        _set = set;
    }

    /// <summary>Runs after each accepted edit, as an <see cref="ActionItem"/>'s action does.</summary>
    public Func<T, CancellationToken, Task>? Apply { get; set; }

    /// <summary>For <see cref="Apply"/>; 30 s unless set.</summary>
    public TimeSpan TimeLimit { get; set; } = Jobs.DefaultLimit;

    /// <summary>The value as the list shows it. This is called only when the value has changed.</summary>
    protected virtual string Format(T value) => value?.ToString() ?? "";

    /// <summary>Begins an edit.</summary>
    /// <returns>The editor, which is shown under the label and gets the keys; null if the draft has been accepted already.</returns>
    protected abstract Widget? Edit(Draft<T> draft);

    /// <inheritdoc/>
    protected override string GetValue(Moment moment)
    {
        var value = _get();
        if (_shown is not { } shown || !EqualityComparer<T>.Default.Equals(shown.Value, value))
        {
            _shown = (value, Format(value));
        }

        return _shown.Value.Text;
    }

    /// <inheritdoc/>
    protected sealed override void Choose(MenuContext menu)
    {
        Widget? editor = null;
        editor = Edit(new(_get(), Accept));
        if (editor is not null)
        {
            menu.Open(new Headed(this, editor));
        }

        void Accept(T value)
        {
            if (editor is not null)
            {
                menu.Close();
            }

            Commit(value, menu);
        }
    }

    private void Commit(T value, MenuContext menu)
    {
        if (!menu.Call(() => _set(value)))
        {
            return;
        }

        menu.Session.Jobs.HasEdited = true;
        if (Apply is { } apply)
        {
            menu.Run(stop => apply(value, stop), TimeLimit);
        }
    }
}
