using CharConsole.Preview;
using CharConsole.Preview.Logs;
using CharConsole.Preview.Window;
using CharConsole.Service.Io;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace CharConsole;

/// <summary>Adds the preview window to a panel.</summary>
public static class CharConsolePreview
{
    /// <summary>
    /// Shows the panel in the terminal, dot by dot, when it has no hardware or is mirrored. The arrows, Enter, Esc, + and - are
    /// its keys and its knob; q or Ctrl-C stops the host. Without a terminal, this changes nothing. One call serves all of
    /// a host's panels, and Tab passes the keys from one to the next.
    /// </summary>
    /// <remarks>
    /// Call it before the host is built. It replaces <see cref="Console.Out"/> and <see cref="Console.Error"/>, so that what is
    /// written to them appears in a pane while the window is open, and on the terminal once it has closed.
    /// </remarks>
    /// <param name="builder">What <c>AddCharConsole</c> returned.</param>
    public static CharConsoleBuilder WithPreview(this CharConsoleBuilder builder)
    {
        ArgumentNullException.ThrowIfNull(builder);
        var window = TerminalPreview.HasTerminal ? new SharedWindow(ConsoleRedirection.OfConsole) : null;
        builder.Services.TryAddTransient<IPreview>(_ => new TerminalPreview(window));
        return builder;
    }
}
