using Terminal.Gui.Drivers;
using TerminalKey = Terminal.Gui.Input.Key;

namespace CharConsole.Preview;

/// <summary>What the terminal's keys mean.</summary>
internal static class Keyboard
{
    public static bool Quits(TerminalKey key) => key.NoShift == TerminalKey.Q || key == TerminalKey.C.WithCtrl;

    /// <summary>1 towards the log's older lines, -1 towards its newer ones, or 0.</summary>
    public static int Scroll(TerminalKey key) => key.KeyCode switch { KeyCode.PageUp => 1, KeyCode.PageDown => -1, _ => 0 };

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
