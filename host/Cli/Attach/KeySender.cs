using CharConsole.Cli.Client;
using CharConsole.Cli.Support;
using CharConsole.Service.Logging;

namespace CharConsole.Cli.Attach;

/// <summary>Sends a viewer's keys as `key` does, one at a time and in order, without holding up the window.</summary>
internal sealed class KeySender
{
    // Room for a pasted line.
    private const int MaxWaiting = 1024;

    private readonly BackgroundWriter<string> _keys;

    public KeySender(Shell shell, ControlClient client) => _keys = new("CharConsole keys", MaxWaiting, (key, _) =>
    {
        try
        {
            client.Send(new("key") { Key = key }).GetAwaiter().GetResult();
        }
        catch (Exception error) when (error is CommandException or IOException)
        {
            // The key is not named, since it may be part of a password.
            shell.Error.WriteLine($"A key was not pressed: {OutsideText.Printable(error.Message)}");
        }
    });

    /// <summary>Ends once all so far have been answered.</summary>
    public Task Sent => _keys.Written;

    /// <summary>As the socket takes it. A press's own name has lost the case of what it types.</summary>
    public static string FormatKey(KeyPress key) => (key.IsLong ? "hold_" : "") + (key.Character is { } typed ? $"{typed}" : key.Name);

    public void Press(KeyPress key) => _keys.Add(FormatKey(key));
}
