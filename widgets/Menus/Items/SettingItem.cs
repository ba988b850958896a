using System.Runtime.CompilerServices;
using CharConsole.Widgets;

namespace CharConsole;

/// <summary>An item that edits a value. Unless it is live, the value is set only when the edit is accepted. Back cancels.</summary>
public abstract class SettingItem<T> : MenuItem
{
    private readonly Func<T> _get;
    private readonly Action<T> _set;
    private (T Value, string Text)? _shown;

    // While changes are being applied: the last value that is known to have taken, and how many changes there have been.
    private StrongBox<T>? _good;
    private long _changes;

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

    /// <summary>
    /// Runs after each change, as an <see cref="ActionItem"/>'s action does: one at a time, and the latest value wins. If it throws,
    /// the value is set back.
    /// </summary>
    public Func<T, CancellationToken, Task>? Apply { get; set; }

    /// <summary>For <see cref="Apply"/>; 30 s unless set.</summary>
    public TimeSpan TimeLimit { get; set; } = Jobs.DefaultLimit;

    /// <summary>Whether each step of an edit is set and applied at once. Back then restores the value that it began with.</summary>
    public bool IsLive { get; set; }

    /// <summary>Whether an entry takes so long that one that is cut short or fails should be there when it is next chosen.</summary>
    internal virtual bool KeepsDraft => false;

    /// <summary>How long such an entry is kept, from the last change to it.</summary>
    internal virtual TimeSpan DraftLifetime => Timeout.InfiniteTimeSpan;

    /// <summary>Whether an entry is worth keeping after it has failed.</summary>
    internal virtual bool KeepsRefused(T value) => true;

    internal T Read() => _get();

    internal static bool AreEqual(T one, T other) => EqualityComparer<T>.Default.Equals(one, other);

    /// <summary>What an edit of this value starts with.</summary>
    internal virtual T Start(T value) => value;

    internal Widget? EditorFor(Draft<T> draft) => Edit(draft);

    /// <summary>Sets and applies a value, unless it has that already.</summary>
    internal void Change(T value, MenuContext menu)
    {
        if (!AreEqual(_get(), value))
        {
            Commit(value, menu);
        }
    }

    /// <summary>Sets and applies a value.</summary>
    /// <param name="value">The new value.</param>
    /// <param name="menu">The item's.</param>
    /// <param name="failed">Told on the loop if the setter or <see cref="Apply"/> fails, at once or later.</param>
    internal void Commit(T value, MenuContext menu, Action? failed = null)
    {
        var before = Apply is null ? default! : _get();
        if (!menu.Call(() => _set(value), Report))
        {
            Report(isDone: false);
            return;
        }

        // A bound key shows nothing by itself, so a pop-up for its change is welcome.
        menu.Session.Jobs.HasEdited |= !menu.IsBound;
        if (Apply is { } apply)
        {
            var change = ++_changes;
            _good ??= new(before);
            menu.Run(new Work(stop => apply(value, stop), TimeLimit, isApplied =>
            {
                Settle(change, value, isApplied, menu);
                Report(isApplied);
            }));
        }

        void Report(bool isDone)
        {
            if (!isDone)
            {
                failed?.Invoke();
            }
        }
    }

    /// <summary>The value as the list shows it. This is called only when the value has changed.</summary>
    protected virtual string Format(T value) => value?.ToString() ?? "";

    /// <summary>Begins an edit.</summary>
    /// <returns>The editor, which is shown under the label and gets the keys; null if the draft has been accepted already.</returns>
    protected abstract Widget? Edit(Draft<T> draft);

    /// <inheritdoc/>
    protected override string GetValue(Moment moment)
    {
        var value = _get();
        if (_shown is not { } shown || !AreEqual(shown.Value, value))
        {
            _shown = (value, Format(value));
        }

        return _shown.Value.Text;
    }

    /// <inheritdoc/>
    protected sealed override void Choose(MenuContext menu) => new EditSession<T>(this, menu).Begin();

    private void Settle(long change, T value, bool isApplied, MenuContext menu)
    {
        var good = isApplied ? new(value) : _good;
        var isLatest = change == _changes;
        _good = isLatest ? null : good;
        if (isLatest && !isApplied && good is not null)
        {
            menu.Call(() => GoBack(value, good.Value!));
        }
    }

    // Not if something else has changed it since.
    private void GoBack(T failed, T good)
    {
        if (AreEqual(_get(), failed) && !AreEqual(failed, good))
        {
            _set(good);
        }
    }
}
