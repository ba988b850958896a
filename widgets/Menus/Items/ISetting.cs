using CharConsole.Widgets.Menus;

namespace CharConsole;

/// <summary>A setting, as a menu item edits it. <c>AddSetting</c> makes one; a program cannot implement this itself.</summary>
public interface ISetting<T>
{
    /// <summary>What the panel shows for it.</summary>
    T Value { get; }

    /// <summary>What an item takes over from it.</summary>
    internal SettingTraits Traits { get; }

    /// <summary>All that it may be now; empty if it has no options.</summary>
    internal IEnumerable<T> ListOptions();

    /// <summary>Whether a change that this item made is waiting, being applied or being saved.</summary>
    internal bool IsChangingFor(MenuItem item);

    /// <summary>Takes a change on the loop. From then on the setting owns it, and reports its failure.</summary>
    /// <exception cref="ArgumentException">The setting cannot have that value.</exception>
    internal void Change(T value, ItemChange change);
}
