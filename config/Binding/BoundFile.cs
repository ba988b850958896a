using CharConsole.Config.Hardware;
using CharConsole.Config.Templates;

namespace CharConsole.Config.Binding;

/// <summary>All that the binders have made of a file. None of it has any state of a running panel.</summary>
/// <param name="Hardware">Options that have only its display, its inputs and its light.</param>
/// <param name="Keys">The names of its keys.</param>
/// <param name="Symbols">The names of its values.</param>
internal sealed record BoundFile(PanelOptions Hardware, KeyNames Keys, SymbolTable Symbols)
{
    public Language Language { get; init; } = new();

    /// <summary>Null if it has no [lcdproc].</summary>
    public LcdprocOptions? Lcdproc { get; init; }

    /// <summary>Null if it has no [mqtt].</summary>
    public Func<MqttOptions>? CreateMqtt { get; init; }

    /// <summary>Each adds a part of the file to a panel. Later ones may use what earlier ones have added.</summary>
    public IReadOnlyList<Action<PanelInstance>> Parts { get; init; } = [];
}
