using CharConsole.Devices.Emulation;

namespace CharConsole.Service.Io;

/// <summary>Somewhere to watch the emulated display.</summary>
internal interface IMirror
{
    /// <summary>Called on the panel's loop for each changed frame, so it must not block. The model may change at a reload.</summary>
    void Show(Glass glass, Traffic traffic);

    /// <summary>Says, after each frame, whether an editor is taking text, and which keys the panel has beyond the usual.</summary>
    void Expect(bool text, IReadOnlyList<KeyPress> namedKeys)
    {
    }
}

/// <summary>A mirror that takes over the terminal, and whose keyboard is the panel's keys.</summary>
internal interface IPreview : IMirror
{
    /// <summary>Whether there is a terminal to open it on.</summary>
    bool IsAvailable { get; }

    /// <summary>Runs on a thread of its own until the user quits or it is stopped, and then restores the terminal.</summary>
    void Run(string title, Action<KeyPress> press, CancellationToken stop);
}
