using System.Diagnostics.CodeAnalysis;
using CharConsole.Service.Settings;
using CharConsole.Widgets.Menus;

namespace CharConsole;

/// <summary>A setting of a known type. <c>AddSetting</c> and <c>GetSetting</c> give one, and a menu item can edit it.</summary>
/// <typeparam name="T">A number, <see cref="bool"/>, <see cref="string"/>, an enumeration or an IP address.</typeparam>
public sealed class Setting<T> : Setting, ISetting<T>
{
    private object? _announced;

    /// <summary>Describes a setting, for <see cref="PanelOptions.Add"/>.</summary>
    /// <param name="name">What <c>charconsole set</c>, a broker and the saved file know it by.</param>
    /// <param name="defaultValue">Its value until it is set.</param>
    /// <param name="options">Its rules.</param>
    /// <exception cref="ArgumentException">No setting can have this type or this default.</exception>
    public Setting(string name, T defaultValue, SettingOptions<T>? options = null)
        : base(name, SettingRules.From(name, defaultValue, options ?? new()))
    {
    }

    /// <summary>A view of a setting that something else describes.</summary>
    internal Setting(SettingRules? rules, string name)
        : base(name, rules)
    {
    }

    /// <summary>
    /// Raised on the panel's thread when <see cref="Value"/> has changed: by any user, by following, or by going back after a failure.
    /// A setting from <see cref="PanelOptions"/> raises it until a reload replaces those options, and one from
    /// <see cref="Panel.GetSetting"/> for as long as the panel runs.
    /// </summary>
    public event Action<T>? Changed;

    /// <summary>What the panel shows: the latest change, even while that is being applied, or else the last value that was.</summary>
    /// <exception cref="InvalidOperationException">
    /// It was asked for by name, and the panel has not started or has no such setting.
    /// </exception>
    public T Value => TypeMismatch(Rules) is { } fault ? throw new InvalidOperationException(fault) : SettingConverter<T>.FromData(Data);

    SettingTraits ISetting<T>.Traits => (Declared ?? Rules).Traits;

    /// <summary>Changes it, as a user would. On the panel's thread, <see cref="Value"/> has the new value on return.</summary>
    /// <returns>A task that ends when the change has been applied and saved, or has been replaced by a newer one.</returns>
    /// <exception cref="ArgumentException">Its rules refuse the value.</exception>
    /// <exception cref="PanelException">Applying it has failed, and the setting has gone back.</exception>
    public Task<ChangeOutcome> SetAsync(T value) => Submit(() => ToData(value), skipUnchanged: false);

    /// <summary>Converts a value from outside to its type, as it does one that it follows. Its limits are not checked.</summary>
    public bool TryConvert(object? data, [MaybeNullWhen(false)] out T value)
    {
        var converted = Rules.Coerce(data);
        value = converted is null ? default : SettingConverter<T>.FromData(converted);
        return converted is not null;
    }

    /// <summary>A value as the setting would keep it: <see cref="PlainData"/>, in its one spelling. A secret is not masked.</summary>
    /// <exception cref="ArgumentException">It is null, or not a finite number.</exception>
    public object ToData(T value) =>
        Rules.Normalize(SettingConverter<T>.ToData(value) ?? throw new ArgumentException($"{Name} must be {Rules.KindName}"));

    IEnumerable<T> ISetting<T>.ListOptions() => GetOptions()?.Select(SettingConverter<T>.FromData) ?? [];

    bool ISetting<T>.IsChangingFor(MenuItem item) => State?.HasChangeBy(item) == true;

    void ISetting<T>.Change(T value, ItemChange change)
    {
        var state = State ?? throw new PanelException($"{Name} has not been added to this panel");
        state.Request(ToData(value), change, requester: null);
    }

    internal override void Announce()
    {
        var before = _announced;
        _announced = State?.Value;
        if (before is not null && _announced is not null && !before.Equals(_announced) && TypeMismatch(Rules) is null)
        {
            Changed?.Invoke(Value);
        }
    }

    internal override string? TypeMismatch(SettingRules rules)
    {
        if (SettingConverter<T>.Kind != rules.Kind)
        {
            return $"The setting {Name} is {rules.KindName}, and cannot be used as {typeof(T).Name}.";
        }

        return rules.IsDecimal && SettingConverter<T>.IntegerRange is not null
            ? $"The setting {Name} has decimals, which {typeof(T).Name} would lose. Use double or decimal."
            : null;
    }

}
