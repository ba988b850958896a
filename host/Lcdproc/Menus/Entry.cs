using System.Globalization;
using CharConsole.Lcdproc.Protocol;

namespace CharConsole.Lcdproc.Menus;

/// <summary>One of a client's menu items, which one of the panel's own kinds of item shows.</summary>
internal abstract class Entry
{
    public const string Close = "_close_";
    public const string Quit = "_quit_";
    public const string Stay = "_none_";

    private string _text = "";
    private bool _isHidden;

    protected Entry()
    {
        Options["-text"] = word => _text = Arguments.Text(word);
        Options["-is_hidden"] = word => _isHidden = Flag(word);
        Options["-prev"] = word => Previous = Destination(word);
        Options["-next"] = word => Next = Destination(word);
    }

    public ClientMenu Owner { get; set; } = null!;

    public string Id { get; set; } = "";

    /// <summary>Null for a client's root.</summary>
    public MenuEntry? Parent { get; set; }

    /// <summary>What sets each of its options, by name. Each refuses a bad value.</summary>
    public Dictionary<string, Action<string>> Options { get; } = [];

    /// <summary>The bytes that each option was last set with.</summary>
    public Dictionary<string, int> Sizes { get; } = [];

    /// <summary>Where Back leads: an id, or one of the constants; null for where it came from.</summary>
    public string? Previous { get; private set; }

    /// <summary>Where choosing or accepting it leads, likewise.</summary>
    public string? Next { get; protected set; }

    /// <summary>Its line in its menu.</summary>
    public abstract MenuItem Item { get; }

    /// <summary>What is opened to go straight to it.</summary>
    public virtual MenuItem View => Item;

    public virtual bool AdvancesOnClosing => false;

    protected MenuNavigator Navigator => Owner.Navigator;

    /// <summary>Text that was refused, for as long as its editor takes to open again.</summary>
    protected string? RejectedText { get; private set; }

    protected string Label => Parent is null ? Owner.Client.Name ?? "" : _text;

    public bool IsWithin(Entry other) => this == other || Parent?.IsWithin(other) == true;

    /// <param name="kind">Such as "update".</param>
    /// <param name="value">Its new value, if the event has one.</param>
    public void SendEvent(string kind, object? value = null) =>
        Owner.Client.Send(string.Create(CultureInfo.InvariantCulture, $"menuevent {kind} {Id}{(value is null ? "" : " ")}{value}"));

    protected static bool Flag(string word) => OneOf(word, "false", "true") == 1;

    protected static int OneOf(string word, params string[] choices) => Array.IndexOf(choices, word) is >= 0 and var index
        ? index
        : throw new CommandException($"{Arguments.Quote(word)} is not one of {string.Join(", ", choices)}");

    protected static int Integer(string word) =>
        int.TryParse(word, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number)
            ? number
            : throw new CommandException($"{Arguments.Quote(word)} is not a whole number");

    /// <summary>Opens its editor again with text that will not do, and returns what to throw.</summary>
    protected PanelException Reject(string text, string reason)
    {
        RejectedText = text;
        Navigator.Open(this);
        _ = Navigator.Panel.InvokeAsync(() => RejectedText = null);
        return new(reason);
    }

    /// <summary>Gives an item this one's label, and has the navigator follow it.</summary>
    protected T Attach<T>(T item)
        where T : MenuItem
    {
        item.Label = () => Label;
        item.When = () => !_isHidden;
        item.Opened += () => Navigator.OnOpened(this);
        item.Closed += () => Navigator.OnClosed(this);
        return item;
    }

    private string Destination(string word) => word is Close or Quit or Stay ? word : Owner.Find(word).Id;
}
