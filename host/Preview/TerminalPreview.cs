using CharConsole.Devices.Emulation;
using CharConsole.Preview.Window;
using CharConsole.Service.Io;

namespace CharConsole.Preview;

/// <summary>One panel's place in the preview window.</summary>
/// <param name="window">Null when there is no terminal.</param>
internal sealed class TerminalPreview(SharedWindow? window) : IPreview
{
    private readonly FrameMailbox _mailbox = new() { FrameSignal = window?.FrameSignal ?? new() };

    public static bool HasTerminal =>
        !Console.IsInputRedirected && !Console.IsOutputRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb";

    public bool IsAvailable => window is not null;

    public void Show(Glass glass, Traffic traffic) => _mailbox.Put(glass, traffic);

    public void Expect(bool text, IReadOnlyList<KeyPress> namedKeys) => _mailbox.Expect(text, namedKeys);

    public void Run(string title, Action<KeyPress> press, CancellationToken stop) => window?.Run(new(title, _mailbox, press), stop);
}
