using CharConsole.Preview.Window;
using TerminalKey = Terminal.Gui.Input.Key;

namespace CharConsole.Tests.Preview;

public sealed class KeyboardTests
{
    [Theory]
    [InlineData("CursorUp", Key.Up)]
    [InlineData("CursorDown", Key.Down)]
    [InlineData("CursorLeft", Key.Left)]
    [InlineData("CursorRight", Key.Right)]
    [InlineData("Enter", Key.Enter)]
    [InlineData("Esc", Key.Back)]
    [InlineData("Backspace", Key.Back)]
    [InlineData("+", Key.Clockwise)]
    [InlineData("=", Key.Clockwise)]
    [InlineData("-", Key.Counterclockwise)]
    [InlineData("x", null)]
    [InlineData("q", null)]
    public void The_keyboard_has_the_panels_keys(string name, Key? key) => Assert.Equal(key, Keyboard.PanelKey(new TerminalKey(name)));

    [Theory]
    [InlineData("q", true)]
    [InlineData("Q", true)]
    [InlineData("Ctrl+C", true)]
    [InlineData("c", false)]
    [InlineData("Esc", false)]
    public void Only_q_and_Ctrl_C_quit(string name, bool quits) => Assert.Equal(quits, Keyboard.Quits(new TerminalKey(name)));


    [Theory]
    [InlineData("F3", "play")]
    [InlineData("F4", "")]
    [InlineData("Backspace", "backspace")]
    [InlineData("7", "7")]
    [InlineData("+", "clockwise")]
    [InlineData("Ctrl+X", "")]
    public void Function_keys_are_the_panels_named_keys_and_the_rest_are_themselves(string name, string press) =>
        Assert.Equal(press, $"{Keyboard.Press(new TerminalKey(name), ["play"])}");

    [Theory]
    [InlineData("q", 'q')]
    [InlineData("Q", 'Q')]
    [InlineData("-", '-')]
    [InlineData("Space", ' ')]
    [InlineData("Enter", null)]
    public void In_a_text_editor_every_letter_and_sign_is_typed(string name, char? typed) =>
        Assert.Equal(typed, Keyboard.Typed(new TerminalKey(name))?.Character);
}
