using System.Text;

namespace CharConsole.Widgets;

/// <summary>The cell after the text is a wheel: "accept", then the characters, and one step back from "accept", "delete".</summary>
internal sealed class TextEditor(Draft<string> draft, TextItem item) : LineEditor
{
    private const int AcceptPlace = 0;

    private readonly List<Rune> _text = [.. (draft.Value ?? "").EnumerateRunes()];
    private readonly Rune[] _wheel = [.. $"↵{item.Characters}⌫".EnumerateRunes()];
    private int _place;
    private string? _line;

    protected override (string Text, int Cursor) Line
    {
        get
        {
            _line ??= (item.IsSecret ? new('*', _text.Count) : string.Concat(_text)) + _wheel[_place];
            return (_line, CellText.Width(_line) - 1);
        }
    }

    private int DeletePlace => _wheel.Length - 1;

    protected override void Take(KeyPress press)
    {
        _line = null;
        if (press.Key == Key.Left || (press.Key == Key.Enter && _place == DeletePlace))
        {
            _text.RemoveRange(Math.Max(0, _text.Count - 1), Math.Min(1, _text.Count));
            _place = _text.Count == 0 ? AcceptPlace : _place;
        }
        else if (press.Key == Key.Enter && _place == AcceptPlace)
        {
            draft.Value = string.Concat(_text);
            draft.Accept();
        }
        else if (press.Key is Key.Enter or Key.Right && _place != AcceptPlace && _place != DeletePlace)
        {
            _text.Add(_wheel[_place]);
            _place = AcceptPlace;
        }
        else if (_text.Count >= item.MaxLength && press.Change != 0)
        {
            _place = DeletePlace - _place;
        }
        else
        {
            _place = (_place + Stride(press, _wheel.Length) + _wheel.Length) % _wheel.Length;
        }
    }
}
