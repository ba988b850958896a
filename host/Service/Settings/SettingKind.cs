namespace CharConsole;

/// <summary>What a setting is to code that does not know its type, and in its file.</summary>
public enum SettingKind
{
    /// <summary>A string, an enumeration or an address.</summary>
    Text,

    /// <summary>A number of any type.</summary>
    Number,

    /// <summary>True or false.</summary>
    Boolean,
}
