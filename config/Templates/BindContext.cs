using CharConsole.Config.Toml;

namespace CharConsole.Config.Templates;

/// <summary>What the binder of a source, an action or a menu item may need to know of the file around it.</summary>
/// <param name="Liquid">Parses templates, as the place in the file requires.</param>
/// <param name="Directory">What relative paths start from, and where commands run.</param>
/// <param name="HasBroker">Whether the file has [mqtt].</param>
/// <param name="Program">Null if there is no program, whose values and actions are then taken on trust.</param>
internal sealed record BindContext(Liquid Liquid, string Directory, bool HasBroker, ProgramBindings? Program)
{
    public Diagnostics Faults => Liquid.Faults;

    public SymbolTable Symbols => Liquid.Symbols;

    /// <summary>Checks that need the whole file, and so are made when all of it is bound.</summary>
    public List<Action> FinalChecks { get; } = [];

    /// <inheritdoc cref="Liquid.Within"/>
    public BindContext Within(InferredType[] items) => this with { Liquid = Liquid.Within(items) };

    /// <inheritdoc cref="Liquid.CollectingInto"/>
    public BindContext CollectingInto(List<Template> templates) => this with { Liquid = Liquid.CollectingInto(templates) };
}
