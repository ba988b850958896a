namespace CharConsole.Config;

/// <summary>The keys of one kind of table.</summary>
/// <param name="Name">Its definition in the JSON Schema.</param>
/// <param name="Title">What messages call it.</param>
/// <param name="Keys">All that it may have.</param>
internal sealed record TableSchema(string Name, string Title, params string[] Keys);

/// <summary>Every key of a panel's file. Tests hold the JSON Schema and the manual to this.</summary>
internal static class Grammar
{
    public static readonly TableSchema File =
        new("file", "a panel", "display", "input", "values", "glyphs", "screen", "footer", "alert", "menu", "keys", "backlight", "words",
            "screensaver", "lcdproc", "mqtt");

    public static readonly TableSchema Display = new(
        "display", "[display]", "model", "controller", "size", "rom", "split", "bus", "device", "address", "chip", "speed", "pins", "read",
        "timing", "repair", "resync", "farewell", "shift", "contrast", "upside_down", "tall", "booster", "follower");

    public static readonly TableSchema Pins = new(
        "pins", "pins", "rs", "rw", "e", "e2", "data", "backlight", "backlight_active", "wr", "rd", "clock", "select", "data_out");

    public static readonly TableSchema Timing = new("timing", "timing", "write", "clear");
    public static readonly TableSchema Input = new("input", "[input]", "buttons", "encoder", "evdev", "map", "chip");
    public static readonly TableSchema Button = new("button", "a button", "pin", "active");
    public static readonly TableSchema Encoder = new("encoder", "an encoder", "a", "b", "press", "steps", "reverse", "active");

    public static readonly TableSchema Value = new(
        "value", "a value", "command", "stream", "file", "http", "mqtt", "default", "value", "provided", "save", "every", "timeout",
        "type", "columns", "encoding", "keep", "method", "body", "headers", "query", "min", "max", "step", "options", "follow", "secret",
        "set", "run", "post", "publish", "call");

    public static readonly TableSchema Secret = new("secret", "a secret", "env", "file", "value", "prefix");
    public static readonly TableSchema Glyph = new("glyph", "a glyph", "rows", "fallback");
    public static readonly TableSchema Screen = new("screen", "a screen", "name", "rows", "console", "show", "when", "each", "footer", "keys");
    public static readonly TableSchema Console = new("console", "a console", "command", "pty");
    public static readonly TableSchema Footer = new("footer", "[footer]", "rows", "when");
    public static readonly TableSchema Alert = new("alert", "an alert", "when", "changed", "rows", "show", "cooldown", "priority");

    public static readonly TableSchema Widget = new(
        "widget", "a widget", "text", "bar", "sparkline", "ticker", "big", "row", "rows", "width", "height", "align", "when", "wrap",
        "min", "max", "direction", "every", "step", "pause", "mode");

    public static readonly TableSchema Menu = new("menu", "[menu]", "items", "timeout", "wrap");

    public static readonly TableSchema Item = new(
        "item", "a menu item", "label", "when", "items", "run", "call", "toggle", "choice", "number", "text", "ip", "value", "screen",
        "timeout", "confirm", "options", "min", "max", "step", "unit", "characters", "length", "live", "each", "set", "post", "method",
        "body", "headers", "query", "publish");

    public static readonly TableSchema Backlight = new(
        "backlight", "[backlight]", "when", "level", "after", "idle", "color", "device", "address");

    public static readonly TableSchema Words = new(
        "words", "[words]", "yes", "no", "on", "off", "ok", "back", "menu", "empty", "failed", "timed_out", "cancelled", "no_options",
        "not_ipv4", "days", "short_days", "months", "short_months", "am", "pm", "time_units");

    public static readonly TableSchema Screensaver = new(
        "screensaver", "[screensaver]", "after", "mode", "unless", "text", "wake_every", "wake_for");

    public static readonly TableSchema Lcdproc = new("lcdproc", "[lcdproc]", "listen", "show", "heartbeat", "backlight");

    public static readonly TableSchema Mqtt = new(
        "mqtt", "[mqtt]", "broker", "ca", "user", "password", "topic", "group", "share", "accept", "discovery");

    public static readonly TableSchema Publish = new("publish", "publish", "topic", "payload", "retain");

    /// <summary>A section of a host's configuration, which is no part of a file.</summary>
    public static readonly TableSchema Configuration = new(
        "configuration", "a panel's configuration", "display", "input", "backlight", "output");

    public static readonly TableSchema[] All =
    [
        File, Display, Pins, Timing, Input, Button, Encoder, Value, Secret, Glyph, Screen, Console, Footer, Alert, Widget, Menu, Item,
        Backlight, Words, Screensaver, Lcdproc, Mqtt, Publish,
    ];

    /// <summary>An enumeration's members as a file names them.</summary>
    public static IEnumerable<string> Names<T>()
        where T : struct, Enum => Enum.GetValues<T>().Select(Name);

    /// <summary>In small letters, with a hyphen between words.</summary>
    public static string Name<T>(T member)
        where T : struct, Enum =>
        string.Concat($"{member}".Select(letter => char.IsUpper(letter) ? $"-{char.ToLowerInvariant(letter)}" : $"{letter}"))[1..];
}
