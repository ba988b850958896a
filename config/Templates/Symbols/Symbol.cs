using Fluid.Values;

namespace CharConsole.Config.Templates;

/// <summary>What the compiler knows of a name that templates may use.</summary>
internal class Symbol(string name)
{
    public string Name => name;

    public InferredType Type { get; init; } = InferredType.Unknown;

    /// <summary>For a built-in, the only fields that a template may name; null if any may be.</summary>
    public IReadOnlyCollection<string>? Fields { get; init; }

    /// <summary>Whether it changes without saying so, as the system's values and a program's do.</summary>
    public bool NeedsPolling { get; init; }

    /// <summary>The templates that its value is made from.</summary>
    public virtual IEnumerable<Template> Parts => [];

    public static Symbol Of(PanelValue builtIn) => new(builtIn.Name)
    {
        Type = InferredType.From(builtIn.Shape),
        Fields = [.. builtIn.Shape.Fields?.Keys ?? []],
        NeedsPolling = true,
    };
}

/// <summary>A name for an expression or a template.</summary>
internal sealed class ComputedSymbol(string name, Template expression) : Symbol(name)
{
    public Template Expression => expression;

    public override IEnumerable<Template> Parts => [expression];
}

internal sealed class SourceSymbol(string name) : Symbol(name)
{
    /// <summary>The templates in its command or its request.</summary>
    public List<Template> Arguments { get; } = [];

    /// <summary>Reads its output as its `type` or its `columns` say; null to go by the output's looks.</summary>
    public Func<string, FluidValue>? Parser { get; init; }

    /// <summary>Whether a template takes a field of it, so that plain text is a failed reading.</summary>
    public bool NeedsFields { get; set; }
}

internal sealed class SettingSymbol(string name, Setting prototype) : Symbol(name)
{
    /// <summary>A setting with its default and its written limits, for checking values against. It belongs to no panel.</summary>
    public Setting Prototype { get; set; } = prototype;

    /// <summary>Whether the file says that it is secret, or it may be given a secret's text.</summary>
    public bool IsSecret { get; set; }

    public bool HasActions { get; set; }

    public Template? Follow { get; set; }

    /// <summary>Its options, if they are an expression and so are not known until the panel runs.</summary>
    public Template? Options { get; set; }

    /// <summary>The templates that `set` actions give it.</summary>
    public List<Template> Assignments { get; } = [];

    /// <summary>The expressions that list its options, for itself or for a menu item.</summary>
    public List<Template> OptionLists { get; } = [];

    public bool HasOptions => Options is not null || Prototype.GetOptions() is not null;

    public override IEnumerable<Template> Parts => Follow is null ? [] : [Follow];
}
