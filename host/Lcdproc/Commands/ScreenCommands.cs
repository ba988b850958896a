using CharConsole.Lcdproc.Clients;
using CharConsole.Lcdproc.Protocol;
using CharConsole.Lcdproc.Screens;

namespace CharConsole.Lcdproc.Commands;

/// <summary>The commands about a screen. Each is given the words after its name.</summary>
internal static class ScreenCommands
{
    private const int LastForeground = 64;
    private const int LastInfo = 191;

    // Each takes the screen and the option's value.
    private static readonly Dictionary<string, Action<ClientScreen, string>> Options = new()
    {
        ["name"] = (_, _) => { },
        ["priority"] = (screen, word) => screen.Class = ClassOf(word),
        ["duration"] = (screen, word) => screen.Duration = Positive(word) ?? screen.Duration,
        ["timeout"] = (screen, word) => screen.SetTimeout(Positive(word)),
        ["wid"] = (screen, word) => screen.Columns = Positive(word) ?? screen.Columns,
        ["hgt"] = (screen, word) => screen.Rows = Positive(word) ?? screen.Rows,
        ["heartbeat"] = (screen, word) => screen.HasHeartbeat = word is "on" or "open" || (word != "off" && screen.HasHeartbeat),
        ["backlight"] = SetLight,
        ["cursor"] = (screen, word) => screen.Cursor = CursorOf(word) ?? screen.Cursor,
        ["cursor_x"] = (screen, word) => screen.CursorX = Within(word, screen.Columns),
        ["cursor_y"] = (screen, word) => screen.CursorY = Within(word, screen.Rows),
    };

    public static void Add(Client client, string[] words)
    {
        client.AddScreen(words is [var id] ? id : throw new CommandException("Usage: screen_add <screenid>"));
        client.SendSuccess();
    }

    public static void Delete(Client client, string[] words)
    {
        client.Remove(client.Screen(words is [var id] ? id : throw new CommandException("Usage: screen_del <screenid>")));
        client.SendSuccess();
    }

    // There is a reply for each option, and for each word that is none.
    public static void Set(Client client, string[] words)
    {
        var id = words is [var first, _, ..] ? first : throw new CommandException("Usage: screen_set <id> <option> <value> ...");
        var screen = client.Screen(id);
        for (var index = 1; index < words.Length; index++)
        {
            if (!Options.TryGetValue(Arguments.Option(words[index]), out var set))
            {
                client.SendError("invalid parameter");
                continue;
            }

            var value = words.ElementAtOrDefault(++index);
            client.RunOrReport(() =>
            {
                set(screen, value ?? throw new CommandException("that option requires a parameter"));
                client.SendSuccess();
            });
        }
    }

    private static int? Positive(string word) => Arguments.Number(word) is > 0 and var number ? number : null;

    private static int Within(string word, int max) =>
        Positive(word) is { } place && place <= max ? place : throw new CommandException("Cursor position outside screen");

    private static ScreenClass ClassOf(string word) => (word, Arguments.Number(word)) switch
    {
        (_, > LastInfo) or ("background", _) => ScreenClass.Background,
        (_, > LastForeground) or ("info", _) => ScreenClass.Info,
        (_, > 0) or ("foreground", _) => ScreenClass.Foreground,
        ("hidden", _) => ScreenClass.Hidden,
        ("alert", _) => ScreenClass.Alert,
        ("input", _) => ScreenClass.Input,
        _ => throw new CommandException("invalid argument at -priority"),
    };

    private static CursorStyle? CursorOf(string word) => word switch
    {
        "off" => CursorStyle.Hidden,
        "under" => CursorStyle.Underline,
        "on" or "block" => CursorStyle.Blink,
        _ => null,
    };

    private static void SetLight(ClientScreen screen, string word)
    {
        var light = word == "open" ? BacklightRequest.Unset : screen.Light.After(word);
        screen.Light = light ?? screen.Light;
        if (light is null)
        {
            screen.Client.SendError("unknown backlight mode");
        }
    }
}
