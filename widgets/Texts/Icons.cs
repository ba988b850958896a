namespace CharConsole;

/// <summary>
/// Icons, as characters to put in any text. Each takes one cell, and a glyph slot unless the ROM has it. Accented letters,
/// Cyrillic, Greek, arrows, currency signs and box drawing need no names: just write them.
/// </summary>
public static class Icons
{
    /// <summary>▶</summary>
    public const string Play = "▶";

    /// <summary>⏸</summary>
    public const string Pause = "⏸";

    /// <summary>⏹</summary>
    public const string Stop = "⏹";

    /// <summary>⏺</summary>
    public const string Record = "⏺";

    /// <summary>⏭</summary>
    public const string Next = "⏭";

    /// <summary>⏮</summary>
    public const string Previous = "⏮";

    /// <summary>▲</summary>
    public const string Up = "▲";

    /// <summary>▼</summary>
    public const string Down = "▼";

    /// <summary>♪</summary>
    public const string Note = "♪";

    /// <summary>🔊</summary>
    public const string Speaker = "🔊";

    /// <summary>♥</summary>
    public const string Heart = "♥";

    /// <summary>★</summary>
    public const string Star = "★";

    /// <summary>✓</summary>
    public const string Check = "✓";

    /// <summary>✗</summary>
    public const string Cross = "✗";

    /// <summary>⚠</summary>
    public const string Warning = "⚠";

    /// <summary>🔔</summary>
    public const string Bell = "🔔";

    /// <summary>🔒</summary>
    public const string Lock = "🔒";

    /// <summary>🔓</summary>
    public const string Unlock = "🔓";

    /// <summary>🌡</summary>
    public const string Thermometer = "🌡";

    /// <summary>💧</summary>
    public const string Drop = "💧";

    /// <summary>🔥</summary>
    public const string Flame = "🔥";

    /// <summary>🌀</summary>
    public const string Fan = "🌀";

    /// <summary>☀</summary>
    public const string Sun = "☀";

    /// <summary>❄</summary>
    public const string Snow = "❄";

    /// <summary>🛏</summary>
    public const string Bed = "🛏";

    /// <summary>⚡</summary>
    public const string Bolt = "⚡";

    /// <summary>⏻</summary>
    public const string Power = "⏻";

    /// <summary>🔋</summary>
    public const string Battery = "🔋";

    /// <summary>🕒</summary>
    public const string Clock = "🕒";

    /// <summary>⌛</summary>
    public const string Hourglass = "⌛";

    /// <summary>⌂</summary>
    public const string Home = "⌂";

    /// <summary>📶</summary>
    public const string Signal = "📶";

    /// <summary>⚙</summary>
    public const string Gear = "⚙";

    /// <summary>💾</summary>
    public const string Disk = "💾";

    /// <summary>📁</summary>
    public const string Folder = "📁";

    /// <summary>✉</summary>
    public const string Mail = "✉";

    /// <summary>🛡</summary>
    public const string Shield = "🛡";
}
