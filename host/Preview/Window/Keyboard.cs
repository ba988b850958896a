using System.Text;
using CharConsole.Preview.Drawing;
using Terminal.Gui.Drivers;
using TerminalKey = Terminal.Gui.Input.Key;

namespace CharConsole.Preview.Window;

/// <summary>What the terminal's keys mean.</summary>
internal static class Keyboard
{
    public static bool Quits(TerminalKey key) => key.NoShift == TerminalKey.Q || key == TerminalKey.C.WithCtrl;

    /// <summary>1 towards the log's older lines, -1 towards its newer ones, or 0.</summary>
    public static int Scroll(TerminalKey key) => key.KeyCode switch { KeyCode.PageUp => 1, KeyCode.PageDown => -1, _ => 0 };

    /// <summary>A terminal cannot tell how long a key is held, so this one makes the next a long press.</summary>
    public static bool Holds(TerminalKey key) => key == TerminalKey.F2;

    public static KeyPress? Typed(TerminalKey key) =>
        key is { IsCtrl: false, IsAlt: false, AsRune: { IsBmp: true } rune } && !Rune.IsControl(rune) ? new($"{rune}") : default(KeyPress?);

    /// <summary>The key that it stands for outside a text editor.</summary>
    public static KeyPress? Press(TerminalKey key, IReadOnlyList<KeyPress> named)
    {
        if (key.KeyCode == KeyCode.Backspace)
        {
            return new("backspace");
        }

        if (PanelKey(key) is { } own)
        {
            return own;
        }

        var function = (int)key.KeyCode - (int)KeyCode.F1 + 1;
        var index = function - FunctionKeys.First;
        return function is >= FunctionKeys.First and <= FunctionKeys.Last && index < named.Count ? named[index] : Typed(key);
    }

    public static Key? PanelKey(TerminalKey key) => key.NoShift.KeyCode switch
    {
        KeyCode.CursorUp => Key.Up,
        KeyCode.CursorDown => Key.Down,
        KeyCode.CursorLeft => Key.Left,
        KeyCode.CursorRight => Key.Right,
        KeyCode.Enter => Key.Enter,
        KeyCode.Esc or KeyCode.Backspace => Key.Back,

        // Most keyboards have + on the shifted = key.
        (KeyCode)'+' or (KeyCode)'=' => Key.Clockwise,
        (KeyCode)'-' => Key.Counterclockwise,
        _ => null,
    };
}
