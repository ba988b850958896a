namespace CharConsole.Config.Templates;

/// <summary>What a program gives its panel's file, by name.</summary>
internal sealed class ProgramBindings
{
    /// <summary>Each is read on the loop, and gives plain data.</summary>
    public Dictionary<string, Func<object?>> Values { get; } = [];

    /// <summary>Each is given the value that was edited, if any was.</summary>
    public Dictionary<string, Func<string?, CancellationToken, Task>> Actions { get; } = [];
}

/// <summary>One of those, among a host's services.</summary>
/// <param name="Panel">The name of the panel that it is for.</param>
/// <param name="Give">Adds it.</param>
internal sealed record ProgramBinding(string Panel, Action<ProgramBindings, IServiceProvider> Give);
