using System.Net;
using System.Numerics;
using CharConsole.Widgets;

namespace CharConsole;

/// <summary>An item that edits a value. The value is set only when the edit is accepted; Back cancels.</summary>
public abstract class SettingItem<T> : MenuItem
{
    private readonly Func<T> _get;
    private readonly Action<T> _set;
    private (T Value, string Text)? _shown;

    private protected SettingItem(string label, Func<T> get, Action<T> set)
        : base(label) => (_get, _set) = (get, set);

    /// <summary>Runs after each accepted edit, as an <see cref="ActionItem"/>'s action does.</summary>
    public Func<T, CancellationToken, Task>? Apply { get; set; }

    /// <summary>For <see cref="Apply"/>; 30 s unless set.</summary>
    public TimeSpan TimeLimit { get; set; } = Jobs.DefaultLimit;

    /// <summary>In the place of <see cref="Apply"/>; see <see cref="ActionItem.Prepare"/>.</summary>
    internal Func<Func<CancellationToken, Task>>? Prepare { get; set; }

    internal override string Value(Moment moment)
    {
        try
        {
            var value = _get();
            if (_shown is not { } shown || !EqualityComparer<T>.Default.Equals(shown.Value, value))
            {
                _shown = (value, Format(value));
            }

            return _shown.Value.Text;
        }
        catch (Exception error)
        {
            moment.Fail(this, error);
            return "!";
        }
    }

    internal override void Choose(MenuSession session) => Edit(_get(), session, value =>
    {
        _set(value);
        session.Edited = true;
        if ((Prepare ?? (Apply is { } apply ? () => stop => apply(value, stop) : null)) is { } prepare)
        {
            session.Jobs.Start(this, prepare, TimeLimit, session.Moment);
        }
    });

    private protected virtual string Format(T value) => value?.ToString() ?? "";

    private protected abstract void Edit(T value, MenuSession session, Action<T> accept);
}

/// <summary>On or Off, switched by Enter.</summary>
/// <param name="label">The text at its left.</param>
/// <param name="get">Reads the value.</param>
/// <param name="set">Takes a new value.</param>
public sealed class ToggleItem(string label, Func<bool> get, Action<bool> set) : SettingItem<bool>(label, get, set)
{
    private protected override string Format(bool value) => value ? "On" : "Off";

    private protected override void Edit(bool value, MenuSession session, Action<bool> accept) => accept(!value);
}

/// <summary>One of a list, each shown by its <see cref="object.ToString"/>.</summary>
/// <param name="label">The text at its left.</param>
/// <param name="get">Reads the value.</param>
/// <param name="set">Takes a new value.</param>
/// <param name="options">Enumerated as each edit begins.</param>
public sealed class ChoiceItem<T>(string label, Func<T> get, Action<T> set, params IEnumerable<T> options) : SettingItem<T>(label, get, set)
{
    private protected override void Edit(T value, MenuSession session, Action<T> accept)
    {
        if (options.ToList() is { Count: > 0 } list)
        {
            session.Open(new ChoiceEditor(this, list.ConvertAll(Format), Math.Max(0, list.IndexOf(value)), index => accept(list[index])));
        }
    }
}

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

    /// <summary>1 unless set. The value is shown with at least as many decimals as this has.</summary>
    public T Step { get; set; } = T.One;

    /// <summary>Shown straight after the number, such as "%" or "°C".</summary>
    public string Unit { get; set; } = "";

    private Scale Scale => new(decimal.CreateSaturating(Min), decimal.CreateSaturating(Max), decimal.CreateSaturating(Step));

    private protected override string Format(T value) => Scale.Format(decimal.CreateSaturating(value)) + Unit;

    private protected override void Edit(T value, MenuSession session, Action<T> accept) =>
        session.Open(new NumberEditor(this, Scale, decimal.CreateSaturating(value), Unit, number => accept(T.CreateSaturating(number))));
}

/// <summary>Text, entered a character at a time from a wheel that also has "accept" and "delete".</summary>
/// <param name="label">The text at its left.</param>
/// <param name="get">Reads the value.</param>
/// <param name="set">Takes a new value.</param>
public sealed class TextItem(string label, Func<string> get, Action<string> set) : SettingItem<string>(label, get, set)
{
    /// <summary>The wheel's characters; all of printable ASCII unless set.</summary>
    public string Characters { get; set; } =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 .-_@!\"#$%&'()*+,/:;<=>?[\\]^`{|}~";

    /// <summary>In characters; 32 unless set.</summary>
    public int MaxLength { get; set; } = 32;

    private protected override void Edit(string value, MenuSession session, Action<string> accept) =>
        session.Open(new TextEditor(this, value ?? "", accept));
}

/// <summary>An IPv4 address, entered an octet at a time.</summary>
/// <param name="label">The text at its left.</param>
/// <param name="get">Reads the value.</param>
/// <param name="set">Takes a new value.</param>
public sealed class IpAddressItem(string label, Func<IPAddress> get, Action<IPAddress> set) : SettingItem<IPAddress>(label, get, set)
{
    private protected override void Edit(IPAddress value, MenuSession session, Action<IPAddress> accept) =>
        session.Open(new OctetEditor(this, (value ?? IPAddress.Any).MapToIPv4().GetAddressBytes(), octets => accept(new(octets))));
}
