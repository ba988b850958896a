using CharConsole.Config.Schema;
using CharConsole.Config.Templates;
using CharConsole.Config.Toml;
using CharConsole.Config.Values;

namespace CharConsole.Config.Sources;

/// <summary>The keys that every kind of source takes.</summary>
internal static class SourceKeys
{
    /// <summary>A setting has this key too.</summary>
    public static readonly KeyDescriptor Timeout = new(
        "timeout", KeyType.DurationOrNever(), "5s unless set; for a stream or a topic, the longest silence; for a setting's actions, 30s.");

    public static readonly KeyDescriptor Type = new("type", KeyType.OneOf<DataType>(), "How the output is read.");

    public static readonly KeyDescriptor Columns =
        new("columns", KeyType.ListOf(KeyType.Text), "Reads each line as an item with these fields.");

    public static readonly KeyDescriptor Encoding = new("encoding", KeyType.Text, "A code page, such as windows-1251.");
    public static readonly KeyDescriptor Keep = new("keep", KeyType.Duration(), "How long the last good value stands while it fails.");
    public static readonly KeyDescriptor[] Common = [Timeout, Type, Columns, Encoding, Keep];

    /// <summary>Hints if a path, a URL or a topic looks as if it were meant to be a template.</summary>
    public static void HintAtBraces(Node node, BindContext context)
    {
        if (context.Liquid.NameInBraces(node) is not null)
        {
            context.Faults.Hint(node.At, $"{node.Key} is taken as written, and is no template");
        }
    }
}
