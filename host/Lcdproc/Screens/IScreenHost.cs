using CharConsole.Lcdproc.Protocol;

namespace CharConsole.Lcdproc.Screens;

/// <summary>What a client's screen needs of the server.</summary>
internal interface IScreenHost
{
    Panel Panel { get; }

    LcdprocOptions Options { get; }

    (int Columns, int Rows) Size { get; }

    /// <summary>Every client's screens, in the order in which they were added.</summary>
    List<ClientScreen> Screens { get; }

    /// <summary>The screen that is on the glass, if any is.</summary>
    ClientScreen? Shown { get; set; }

    /// <summary>Takes a key that is pressed while one of a client's screens is shown. Returns whether it was used.</summary>
    bool OnKey(IClient client, KeyPress press);
}
