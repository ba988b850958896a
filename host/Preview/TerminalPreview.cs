using CharConsole.Devices;
using CharConsole.Service;

namespace CharConsole.Preview;

/// <summary>One panel's place in the preview window.</summary>
/// <param name="window">Null when there is no terminal.</param>
internal sealed class TerminalPreview(SharedWindow? window) : IPreview
{
    private readonly Feed _feed = new() { Alarm = window?.Alarm ?? new() };

    public static bool HasTerminal =>
        !Console.IsInputRedirected && !Console.IsOutputRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb";

    public bool IsAvailable => window is not null;

    public void Show(Glass glass, Traffic traffic) => _feed.Put(glass, traffic);

    public void Expect(bool text, IReadOnlyList<KeyPress> namedKeys) => _feed.Expect(text, namedKeys);

    public void Run(string title, Action<KeyPress> press, CancellationToken stop) => window?.Run(new(title, _feed, press), stop);
}
