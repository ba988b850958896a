using CharConsole.Widgets.Menus;

namespace CharConsole;

/// <summary>An item that edits a value. Unless it is live, the value is set only when the edit is accepted. Back cancels.</summary>
public abstract class SettingItem<T> : MenuItem
{
    private const string SecretMask = "****";

    private readonly DelegateBinding<T>? _binding;
    private (T Value, string Text)? _shown;

    /// <summary>For an editor of your own.</summary>
    /// <param name="label">The text at its left.</param>
    /// <param name="get">Reads the value.</param>
    /// <param name="set">Takes a new value. If it is asynchronous, the item shows "..." until it ends.</param>
    protected SettingItem(string label, Func<T> get, Action<T> set)
        : base(label) => _binding = new(get, set);

    /// <summary>For an editor of your own, for a setting of the panel. The setting checks, applies and saves each change.</summary>
    /// <param name="label">The text at its left.</param>
    /// <param name="setting">What it edits.</param>
    protected SettingItem(string label, ISetting<T> setting)
        : base(label)
    {
        ArgumentNullException.ThrowIfNull(setting);
        Setting = setting;
        TimeLimit = setting.Traits.TimeLimit;
    }

    /// <summary>
    /// Runs after each change, as an <see cref="ActionItem"/>'s action does: one at a time, and the latest value wins. If it throws,
    /// the value is set back. For a setting of the panel it runs after the setting's own, and a change made with another item never
    /// takes its turn.
    /// </summary>
    public Func<T, CancellationToken, Task>? Apply { get; set; }

    /// <summary>
    /// Used instead of <see cref="Apply"/>, for an action that needs more than the value. It is called on the panel's thread as each
    /// change is made, so it can note what the user is looking at, and it returns what is run when that change's turn comes.
    /// </summary>
    public Func<T, Func<CancellationToken, Task>>? PrepareApply { get; set; }

    /// <summary>For <see cref="Apply"/>; the setting's, or 30 s, unless set.</summary>
    public TimeSpan TimeLimit { get; set; } = Jobs.DefaultLimit;

    /// <summary>Whether each step of an edit is set and applied at once. Back then restores the value that it began with.</summary>
    public bool IsLive { get; set; }

    /// <summary>Null if the item has a getter and a setter instead.</summary>
    internal ISetting<T>? Setting { get; }

    internal override bool IsChanging => Setting?.IsChangingFor(this) == true;

    /// <summary>Whether an entry takes so long that one that is cut short or fails should be there when it is next chosen.</summary>
    internal virtual bool KeepsDraft => false;

    /// <summary>How long such an entry is kept, from the last change to it.</summary>
    internal virtual TimeSpan DraftLifetime => Timeout.InfiniteTimeSpan;

    /// <summary>Whether an entry is worth keeping after it has failed.</summary>
    internal virtual bool KeepsRefused(T value) => true;

    /// <summary>Whether neither its line nor its editor shows the value.</summary>
    internal virtual bool HidesValue => false;

    private bool WouldShowSecret => !HidesValue && Setting?.Traits.IsSecret == true;

    internal T Read() => Setting is null ? _binding!.Value : Setting.Value;

    internal static bool AreEqual(T one, T other) => EqualityComparer<T>.Default.Equals(one, other);

    /// <summary>What an edit of this value starts with.</summary>
    internal virtual T Start(T value) => value;

    internal Widget? EditorFor(Draft<T> draft) => Edit(draft);

    /// <summary>Sets and applies a value, unless it has that already.</summary>
    internal void Change(T value, MenuContext menu, bool isOriginal = false)
    {
        if (!AreEqual(Read(), value))
        {
            Commit(value, menu, isOriginal);
        }
    }

    /// <summary>Goes back to the value that a cancelled live edit began with, even if the item does not offer that.</summary>
    internal void Restore(T original, MenuContext menu)
    {
        if (!AreEqual(Read(), original))
        {
            Commit(original, menu, isOriginal: true, isRestoring: true);
        }
    }

    /// <summary>Sets and applies a value.</summary>
    /// <param name="value">The new value.</param>
    /// <param name="menu">The item's.</param>
    /// <param name="isOriginal">Whether the edit began with it.</param>
    /// <param name="failed">Told on the loop if the change fails, at once or later.</param>
    /// <param name="isRestoring">Whether the edit is being cancelled.</param>
    internal void Commit(T value, MenuContext menu, bool isOriginal, Action? failed = null, bool isRestoring = false)
    {
        bool isTaken;
        if (Setting is null)
        {
            isTaken = _binding!.Change(value, Describe(value), menu);
        }
        else
        {
            isTaken = menu.Call(() => ChangeSetting(Confirm(value, isRestoring)));
        }

        // A bound key shows nothing by itself, so a pop-up for its change is welcome.
        menu.Session.Jobs.HasEdited |= isTaken && !menu.IsBound;

        ItemChange Describe(T next) => new(this, LabelNow(menu.Session.Moment), ActionFor(next), TimeLimit)
        {
            IsOriginal = isOriginal,
            Failed = failed,
        };

        void ChangeSetting(T next)
        {
            try
            {
                Setting.Change(next, Describe(next));
            }
            catch (ArgumentException refusal)
            {
                failed?.Invoke();
                throw new PanelException(refusal.Message);
            }
        }
    }

    /// <summary>The value to give the setting for one that the editor shows.</summary>
    /// <exception cref="PanelException">The item no longer offers it, and it is not being restored.</exception>
    internal virtual T Confirm(T value, bool isRestoring) => value;

    /// <summary>The value as the list shows it. This is called only when the value has changed.</summary>
    protected virtual string Format(T value) => value?.ToString() ?? "";

    /// <summary>Begins an edit.</summary>
    /// <returns>The editor, which is shown under the label and gets the keys; null if the draft has been accepted already.</returns>
    protected abstract Widget? Edit(Draft<T> draft);

    /// <inheritdoc/>
    protected override string GetValue(Moment moment)
    {
        if (WouldShowSecret)
        {
            return SecretMask;
        }

        var value = Read();
        if (_shown is not { } shown || !AreEqual(shown.Value, value))
        {
            _shown = (value, Format(value));
        }

        return _shown.Value.Text;
    }

    /// <inheritdoc/>
    protected sealed override void Choose(MenuContext menu)
    {
        if (WouldShowSecret)
        {
            throw new PanelException("only a secret text editor can edit a secret");
        }

        new EditSession<T>(this, menu).Begin();
    }

    private Func<CancellationToken, Task>? ActionFor(T value)
    {
        if (PrepareApply is { } prepare)
        {
            return prepare(value);
        }

        return Apply is { } apply ? stop => apply(value, stop) : null;
    }
}
