using Fluid.Values;

namespace CharConsole.Config;

/// <summary>A value that the menu or `charconsole set` changes. It has its default's type.</summary>
internal sealed class Setting(string name, FluidValue fallback, bool saved) : IValue
{
    public string Name => name;

    public FluidValue Default => fallback;

    public bool IsSaved => saved;

    /// <summary>Null until it has been set, so that it follows a change of the default.</summary>
    public FluidValue? Chosen
    {
        get;
        set => field = IsDecimal && value?.ToNumberValue() is { Scale: 0 } whole ? Data.Decimal(whole) : value;
    }

    public bool IsSecret { get; init; }

    public Bounds Bounds { get; set; } = new();

    public Follower? Follower { get; set; }

    /// <summary>The templates that `set` actions give it, and those that list its options.</summary>
    public List<Template> Writers { get; } = [];

    /// <summary>Its own actions.</summary>
    public ActionFactory? ActionFactory { get; set; }

    /// <summary>For its own actions.</summary>
    public TimeSpan TimeLimit { get; set; } = TimeSpan.FromSeconds(30);

    /// <summary>Set once it is in a store.</summary>
    public Applier Applier { get; set; } = null!;

    /// <summary>Reading it lets it follow, and so is for the loop.</summary>
    public FluidValue Value => CatchUp() ?? fallback;

    /// <summary>Whether it follows something that has yet to speak, so that its default is only a guess. For the loop.</summary>
    public bool IsUnknown => Follower is not null && CatchUp() is null;

    public string Kind => KindOf(fallback.Type);

    /// <summary>It then stays one, or a division would drop its remainder whenever the setting happened to be whole.</summary>
    public bool IsDecimal => fallback.Type == FluidValues.Number && fallback.ToNumberValue().Scale > 0;

    public static string KindOf(FluidValues type) =>
        type switch { FluidValues.Number => "a number", FluidValues.Boolean => "true or false", _ => "text" };

    public FluidValue Read(Clock clock) => IsSecret ? new Secret(Value) : Value;

    /// <summary>A value from outside as one of its type; null if it is none.</summary>
    public FluidValue? Convert(FluidValue value) => value.IsNil() || value is Fields or ArrayValue ? null
        : fallback.Type == FluidValues.Number && Data.ToNumber(value) is { } number ? NumberValue.Create(number)
        : TryParse(Data.Print(Secret.Reveal(value)));

    /// <summary>A value from before the file changed, or null if it can no longer have that. One that it followed is simply true.</summary>
    public FluidValue? Fit(FluidValue? value) =>
        value?.Type == fallback.Type && (Follower is not null || !Bounds.AreFixed || Bounds.Fault(value) is null) ? value : null;

    /// <exception cref="FormatException">The text is not of its type.</exception>
    public FluidValue Parse(string text) => TryParse(text) ?? throw new FormatException($"{name} must be {Kind}, as its default is");

    /// <summary>Reads a user's change.</summary>
    /// <exception cref="FormatException">The text is not of its type, or is out of its bounds.</exception>
    public FluidValue Accept(string text) =>
        Parse(text) is var value && Bounds.Fault(value) is { } fault ? throw new FormatException($"{name} must be {fault}") : value;

    /// <summary>Lets it follow, and gives <see cref="Chosen"/>. For the loop.</summary>
    public FluidValue? CatchUp()
    {
        if (Follower is not null && !Applier.IsBusy && Follower.Read() is { } followed)
        {
            Chosen = Convert(followed) ?? Chosen;
        }

        return Chosen;
    }

    private FluidValue? TryParse(string text) => (fallback.Type, text.Trim().ToLowerInvariant()) switch
    {
        (FluidValues.String, _) => Data.Text(text),
        (FluidValues.Boolean, "true" or "on" or "yes" or "1") => BooleanValue.True,
        (FluidValues.Boolean, "false" or "off" or "no" or "0") => BooleanValue.False,
        (FluidValues.Number, var digits) => Numeral.Parse(digits),
        _ => null,
    };
}
