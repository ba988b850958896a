namespace CharConsole;

/// <summary>The words that the panel itself puts on the display. They are English unless set.</summary>
public sealed class PanelWords
{
    /// <summary>An answer to a question.</summary>
    public string Yes { get; set; } = "Yes";

    /// <summary>The other answer.</summary>
    public string No { get; set; } = "No";

    /// <summary>A toggle that is true.</summary>
    public string On { get; set; } = "On";

    /// <summary>A toggle that is false.</summary>
    public string Off { get; set; } = "Off";

    /// <summary>Beside an action that has just ended well.</summary>
    public string Ok { get; set; } = "OK";

    /// <summary>The last line of each list, on a panel with one button.</summary>
    public string Back { get; set; } = "Back";

    /// <summary>The label of the panel's own menu.</summary>
    public string Menu { get; set; } = "Menu";

    /// <summary>A list with nothing in it.</summary>
    public string Empty { get; set; } = "(empty)";

    /// <summary>After the label of an item that threw.</summary>
    public string Failed { get; set; } = "failed";

    /// <summary>Why an action failed, before its time limit.</summary>
    public string TimedOut { get; set; } = "timed out after";

    /// <summary>Why an action failed.</summary>
    public string Cancelled { get; set; } = "cancelled";

    /// <summary>Why a choice cannot be edited.</summary>
    public string NoOptions { get; set; } = "no options";

    /// <summary>Why an address cannot be edited.</summary>
    public string NotIPv4 { get; set; } = "not IPv4";
}
