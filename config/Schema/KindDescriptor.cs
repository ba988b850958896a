namespace CharConsole.Config.Schema;

/// <summary>One kind of thing that a table can describe, such as a bar among widgets, and the keys that apply to it.</summary>
internal sealed class KindDescriptor
{
    /// <summary>A kind that a table selects by having a key, as in <c>bar = "cpu"</c>.</summary>
    public KindDescriptor(KeyDescriptor selector, params KeyDescriptor[] keys)
    {
        Name = selector.Name;
        Selector = selector;
        Keys = [selector, .. keys];
    }

    /// <summary>A kind that a table selects by naming it in one of its common keys, as in <c>bus = "spi"</c>.</summary>
    public KindDescriptor(string name, params KeyDescriptor[] keys)
    {
        Name = name;
        Keys = keys;
    }

    public string Name { get; }

    /// <summary>The key that selects the kind. Null if the kind is selected by its name.</summary>
    public KeyDescriptor? Selector { get; }

    /// <summary>The selector, if there is one, and then the further keys.</summary>
    public KeyDescriptor[] Keys { get; }
}
