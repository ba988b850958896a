using CharConsole.Widgets.Localization;

namespace CharConsole.Widgets.Menus;

/// <summary>One line of text, with the hardware cursor on the part that the keys change. It leaves Back to the menu.</summary>
internal abstract class LineEditor : Widget
{
    /// <summary>The line, and the cell of it that has the cursor.</summary>
    protected abstract (string Text, int Cursor) Line { get; }

    /// <summary>How many steps a press stands for: more as a run of them goes on, up to a twentieth of the range.</summary>
    protected static int StepsFor(KeyPress press, decimal steps) =>
        press.Change * (int)Math.Clamp(steps / 20, 1, press.Streak switch { < 4 => 1, < 10 => 5, < 30 => 10, _ => 100 });

    protected abstract void OnEditKey(KeyPress press);

    /// <summary>Takes a character from a keyboard or a keypad, and ignores one that has no place there.</summary>
    protected virtual void Type(char character)
    {
    }

    /// <summary>Deletes the last character. Returns whether there was one; if not, Backspace is Back.</summary>
    protected virtual bool Erase() => false;

    protected override void Draw(Canvas canvas)
    {
        var (text, cursor) = Line;
        var excess = Math.Max(0, CellText.Width(text) - canvas.Width);

        // The cursor stops short of the last cell while a mark is there.
        var hidden = Math.Clamp(cursor - canvas.Width + 2, 0, excess);
        canvas.WriteLine(0, 0, text, Bidi.IsRightToLeft(text), hidden, cursor);
        TruncationMarks.Mark(canvas, text, isStartCut: hidden > 0, isEndCut: hidden < excess);
    }

    protected override bool OnKey(KeyPress press)
    {
        if (press.Character is { } character)
        {
            Type(character);
            return true;
        }

        if (press.Name == KeyPress.Backspace.Name)
        {
            return Erase();
        }

        if (press.Key is null or Key.Back)
        {
            return false;
        }

        OnEditKey(press);
        return true;
    }
}
