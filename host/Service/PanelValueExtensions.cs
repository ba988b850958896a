using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using CharConsole.Service.Sources;

namespace CharConsole;

/// <summary>Adds settings, sources and other named values to a panel. Each keeps its state through a reload that keeps its name.</summary>
[SuppressMessage("ApiDesign", "RS0026", Justification = "The two AddSource methods have the same arguments, and differ in their types.")]
public static class PanelValueExtensions
{
    private static readonly TimeSpan DefaultTimeLimit = TimeSpan.FromSeconds(5);

    /// <summary>Adds a value that users can change.</summary>
    /// <param name="panel">The panel.</param>
    /// <param name="name">What <c>charconsole set</c>, a broker and the saved file know it by.</param>
    /// <param name="defaultValue">Its value until it is set: a number, a boolean, text, an enumeration or an IP address.</param>
    /// <param name="options">Its rules.</param>
    /// <exception cref="ArgumentException">The name is taken, or the rules do not allow the default.</exception>
    public static Setting<T> AddSetting<T>(this PanelOptions panel, string name, T defaultValue, SettingOptions<T>? options = null) =>
        panel.Add(new Setting<T>(name, defaultValue, options));

    /// <summary>
    /// Adds a value that is read at intervals, off the panel's thread. A failed reading is tried again after 1 s, then 2 s, and so on.
    /// </summary>
    /// <param name="panel">The panel.</param>
    /// <param name="name">What <c>charconsole get</c>, the status and a broker know it by.</param>
    /// <param name="read">Makes one reading, or throws. Readings never overlap.</param>
    /// <param name="every">The interval; <see cref="Timeout.InfiniteTimeSpan"/> to read it only at the start and after actions.</param>
    /// <param name="options">Its other rules.</param>
    /// <exception cref="ArgumentException">The name is taken, or a time is not positive.</exception>
    public static Source<T> AddSource<[DynamicallyAccessedMembers(PlainData.Properties)] T>(
        this PanelOptions panel, string name, Func<CancellationToken, Task<T>> read, TimeSpan every, SourceOptions<T>? options = null)
    {
        ArgumentNullException.ThrowIfNull(read);
        return AddPolled(panel, name, async stop => await read(stop).ConfigureAwait(false), every, options ?? new(), PlainData.From);
    }

    /// <summary>The same for a number or any other struct. Its value is nullable, so that a dead sensor never reads as 0.</summary>
    /// <inheritdoc cref="AddSource{T}(PanelOptions, string, Func{CancellationToken, Task{T}}, TimeSpan, SourceOptions{T})"/>
    [OverloadResolutionPriority(1)]
    public static Source<T?> AddSource<[DynamicallyAccessedMembers(PlainData.Properties)] T>(
        this PanelOptions panel, string name, Func<CancellationToken, Task<T>> read, TimeSpan every, SourceOptions<T?>? options = null)
        where T : struct
    {
        ArgumentNullException.ThrowIfNull(read);
        return AddPolled(
            panel,
            name,
            async stop => await read(stop).ConfigureAwait(false),
            every,
            options ?? new(),
            value => PlainData.From(value!.Value));
    }

    /// <summary>Adds a value that arrives by itself, such as from a socket or an event.</summary>
    /// <typeparam name="T">
    /// The type of its values. Make a struct nullable, as in <c>AddStream&lt;double?&gt;</c>, to tell no value from 0.
    /// </typeparam>
    /// <param name="panel">The panel.</param>
    /// <param name="name">What <c>charconsole get</c>, the status and a broker know it by.</param>
    /// <param name="run">
    /// Writes values until its token is cancelled. If it ends or throws, it is run again after 1 s, doubling to 30 s. The last value
    /// stays if it ended well.
    /// </param>
    /// <param name="options">Its other rules.</param>
    /// <exception cref="ArgumentException">The name is taken, or a time is not positive.</exception>
    public static Source<T> AddStream<[DynamicallyAccessedMembers(PlainData.Properties)] T>(
        this PanelOptions panel, string name, Func<SourceWriter<T>, CancellationToken, Task> run, SourceOptions<T>? options = null)
    {
        ArgumentNullException.ThrowIfNull(run);
        options ??= new();
        var rules = RulesOf(name, options, Timeout.InfiniteTimeSpan) with { Run = (buffer, stop) => run(new(buffer), stop) };
        return panel.Add(new Source<T>(name, rules, options.ToData ?? PlainData.From) { Shape = options.Shape });
    }

    /// <summary>Gives a name to something that the program keeps, so that <c>charconsole get</c> and a broker can read it.</summary>
    /// <param name="panel">The panel.</param>
    /// <param name="name">Its name.</param>
    /// <param name="read">
    /// Runs on the panel's thread, so it must not block. It may give whatever <see cref="PlainData.From"/> takes.
    /// </param>
    /// <exception cref="ArgumentException">The name is taken.</exception>
    public static ComputedValue AddValue<[DynamicallyAccessedMembers(PlainData.Properties)] T>(
        this PanelOptions panel, string name, Func<T> read)
    {
        ArgumentNullException.ThrowIfNull(read);
        return panel.Add(new ComputedValue(name, () => PlainData.From(read())));
    }

    private static Source<T> AddPolled<T>(
        PanelOptions panel,
        string name,
        Func<CancellationToken, Task<object?>> read,
        TimeSpan every,
        SourceOptions<T> options,
        Func<T, object?> toData)
    {
        var rules = RulesOf(name, options, DefaultTimeLimit) with { Read = read, Interval = Checked(name, "interval", every) };
        var shape = options.Shape;
        if (ReferenceEquals(shape, ValueShape.Unknown) && IsNumber(Nullable.GetUnderlyingType(typeof(T)) ?? typeof(T)))
        {
            shape = new() { IsNumber = true };
        }

        return panel.Add(new Source<T>(name, rules, options.ToData ?? toData) { Shape = shape });
    }

    private static bool IsNumber(Type type) => !type.IsEnum && Type.GetTypeCode(type) is >= TypeCode.SByte and <= TypeCode.Decimal;

    private static SourceRules RulesOf<T>(string name, SourceOptions<T> options, TimeSpan usualTimeLimit) => new(
        typeof(T),
        Checked(name, "time limit", options.TimeLimit ?? usualTimeLimit),
        options.Keep == TimeSpan.Zero ? TimeSpan.Zero : Checked(name, "time to keep its value", options.Keep),
        options.Arguments,
        options.Identity);

    private static TimeSpan Checked(string name, string what, TimeSpan time) =>
        time == Timeout.InfiniteTimeSpan || (time > TimeSpan.Zero && time <= Durations.Max)
            ? time
            : throw new ArgumentException($"The {what} of {name} must be positive and at most 49 days, or Timeout.InfiniteTimeSpan.");
}
