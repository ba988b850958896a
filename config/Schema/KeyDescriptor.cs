namespace CharConsole.Config.Schema;

/// <summary>One key of a table.</summary>
/// <param name="name">The key as a file writes it.</param>
/// <param name="type">What its value may be.</param>
/// <param name="help">One line for an editor's completion.</param>
internal sealed class KeyDescriptor(string name, KeyType type, string help)
{
    public string Name => name;

    public KeyType Type => type;

    public string Help => help;

    /// <summary>The value that leaving the key out stands for: a string, an int or a bool. Null if there is no fixed one.</summary>
    public object? Default { get; init; }

    /// <summary>Whether the table needs the key. A kind's key is needed only in a table of that kind.</summary>
    public bool IsRequired { get; init; }
}
