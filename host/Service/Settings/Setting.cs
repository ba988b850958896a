using CharConsole.Service.Settings;
using CharConsole.Widgets.Menus;

namespace CharConsole;

/// <summary>
/// A value that users change: with a menu item, <c>charconsole set</c>, a broker or code. This class is for code that does not know its
/// type; <see cref="Setting{T}"/> has the value. Any thread may use it, unless a member says otherwise.
/// </summary>
public abstract class Setting : PanelValue
{
    private readonly SettingRules? _declared;

    private protected Setting(string name, SettingRules? rules)
        : base(name) => _declared = rules;

    /// <summary>Whether it is text, a number or a boolean.</summary>
    public SettingKind Kind => Rules.Kind;

    /// <summary>The least that a number may be changed to; null for no limit.</summary>
    public decimal? Min => Rules.Min;

    /// <summary>The most that a number may be changed to; null for no limit.</summary>
    public decimal? Max => Rules.Max;

    /// <summary>The steps that a number must keep to; null for none.</summary>
    public decimal? Step => Rules.Step;

    /// <summary>Whether it is a number that is spelt with decimals even when it is whole, as a double's or 21.0 is.</summary>
    public bool IsDecimal => Rules.IsDecimal;

    /// <summary>Whether its value must not be shown or sent to a broker.</summary>
    public bool IsSecret => Rules.IsSecret;

    /// <summary>False while it follows something that has yet to answer, so that its default is only a guess.</summary>
    public bool IsKnown => State?.IsKnown ?? Rules.Follow is null;

    /// <summary>Why it is not being saved, though it should be; otherwise null. The panel keeps trying.</summary>
    public string? SaveError => State?.SaveError;

    /// <summary>The owner of its value, which outlasts this object. Null until a panel has taken it.</summary>
    internal SettingState? State { get; set; }

    /// <summary>Its rules as they were given; null if it was only asked for by name.</summary>
    internal SettingRules? Declared => _declared;

    internal SettingRules Rules => State?.Rules ?? _declared ?? throw new InvalidOperationException(
        $"The panel has no setting named {Name}, or has not started yet. Add a hosted service that reads it after AddCharConsole.");

    private protected object Data => State?.Value ?? Rules.Default;

    /// <inheritdoc/>
    public override object GetData() => IsSecret && Data is not "" ? SecretFilter.Mask : Data;

    /// <summary>Its value as <c>charconsole get</c> prints it, but masked if it is secret; empty if the panel has yet to have it.</summary>
    public override string ToString() => (State?.Rules ?? _declared) is null ? "" : GetText()!;

    /// <summary>All that it may be now, as <see cref="PlainData"/>; null if it has no options. Call it on the panel's thread.</summary>
    public IReadOnlyList<object>? GetOptions() => Rules.ListOptions?.Invoke();

    /// <summary>
    /// What a value would have to be for the setting to take it, such as "at most 100"; null if it would take this one. If the setting
    /// has an options provider, call it on the panel's thread.
    /// </summary>
    /// <param name="text">The value, as <c>charconsole set</c> would be given it.</param>
    public string? GetUnmetRequirement(string text) =>
        Rules.Parse(text) is { } value ? Rules.Requirement(value) : $"{Rules.KindName}, as its default is";

    /// <summary>Changes it to a value that is given as text, as <see cref="Setting{T}.SetAsync"/> does to a typed one.</summary>
    /// <param name="text">Such as "40", "on" or "eco".</param>
    /// <param name="skipUnchanged">Whether to run no action if it has that value already, so that two mirrored panels come to rest.</param>
    /// <exception cref="ArgumentException">The text is not of its kind, or its rules refuse the value.</exception>
    /// <exception cref="PanelException">Applying it has failed, and the setting has gone back.</exception>
    public Task<ChangeOutcome> SetTextAsync(string text, bool skipUnchanged = false)
    {
        ArgumentNullException.ThrowIfNull(text);
        return Submit(() => Rules.Parse(text) ?? throw new ArgumentException($"{Name} must be {GetUnmetRequirement(text)}"), skipUnchanged);
    }

    /// <summary>Raises its event if the value is no longer what it was at the last call.</summary>
    internal abstract void Announce();

    /// <summary>Why this object's type cannot show a setting that has these rules; null if it can.</summary>
    internal abstract string? TypeMismatch(SettingRules rules);

    /// <summary>Takes a change on the loop, and at once if this is the loop.</summary>
    private protected Task<ChangeOutcome> Submit(Func<object> value, bool skipUnchanged)
    {
        var state = State ?? throw new InvalidOperationException($"The setting {Name} cannot be changed until its panel has started.");
        var requester = Job.Current;
        var taken = new TaskCompletionSource<Task<ChangeOutcome>>();
        state.Context.RunOnLoop(Take, Refuse);
        return taken.Task.Unwrap();

        void Take()
        {
            try
            {
                var next = value();
                var isSkipped = skipUnchanged && state.IsKnown && next.Equals(state.Value);
                taken.SetResult(isSkipped ? Task.FromResult(ChangeOutcome.Unchanged) : state.Request(next, item: null, requester));
            }
            catch (Exception error)
            {
                Refuse(error);
            }
        }

        void Refuse(Exception error) => _ = error is OperationCanceledException ? taken.TrySetCanceled() : taken.TrySetException(error);
    }
}
