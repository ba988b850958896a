using CharConsole.Lcdproc.Protocol;

namespace CharConsole.Lcdproc.Menus;

/// <summary>An item that acts at each press, and has no editor. Going straight to it shows it alone.</summary>
internal abstract class PressedEntry : Entry
{
    private readonly Line _line;

    protected PressedEntry() => _line = Attach(new Line(this));

    public override MenuItem Item => _line;

    public override MenuItem View => field ??= Attach(new Menu("", _line));

    protected virtual string? Value(PanelWords words) => null;

    protected abstract void Press();

    private sealed class Line(PressedEntry entry) : MenuItem("")
    {
        protected override string? GetValue(Moment moment) => entry.Value(moment.Words);

        protected override void Choose(MenuContext menu)
        {
            entry.Press();
            if (entry.Next is not (null or Stay))
            {
                entry.Navigator.Advance(entry);
                menu.Close();
            }
        }
    }
}

internal sealed class ActionEntry : PressedEntry
{
    private static readonly string[] Results = [Stay, Close, Quit];

    public ActionEntry() => Options["-menu_result"] = word => Next = Results[OneOf(word, "none", "close", "quit")];

    protected override void Press() => SendEvent("select");
}

internal sealed class CheckboxEntry : PressedEntry
{
    private static readonly string[] States = ["off", "on", "gray"];

    private int _state;
    private bool _allowsGray;

    public CheckboxEntry()
    {
        Options["-value"] = word => _state = OneOf(word, States);
        Options["-allow_gray"] = word => _allowsGray = Flag(word);
    }

    protected override string Value(PanelWords words) => _state switch { 0 => words.Off, 1 => words.On, _ => "-" };

    protected override void Press()
    {
        _state = _state == 0 || (_state == 1 && _allowsGray) ? _state + 1 : 0;
        SendEvent("update", States[_state]);
    }
}

internal sealed class RingEntry : PressedEntry
{
    private string[] _choices = [];
    private int _index;

    public RingEntry()
    {
        Options["-strings"] = word => _choices = Array.ConvertAll(word.Split('\t'), Arguments.Text);
        Options["-value"] = word => _index = Integer(word);
    }

    protected override string? Value(PanelWords words) => _choices.ElementAtOrDefault(_index);

    protected override void Press()
    {
        _index = _index >= 0 && _index < _choices.Length - 1 ? _index + 1 : 0;
        SendEvent("update", _index);
    }
}
