using System.Text;

namespace CharConsole.Widgets.Menus;

/// <summary>The text, and after it a <see cref="CharacterWheel"/>.</summary>
internal sealed class TextEditor(Draft<string> draft, TextItem item) : LineEditor
{
    private readonly List<Rune> _text = [.. (draft.Value ?? "").EnumerateRunes()];
    private readonly CharacterWheel _wheel = new(item.Characters);
    private string? _line;

    protected override (string Text, int Cursor) Line
    {
        get
        {
            _line ??= (item.IsSecret ? new('*', _text.Count) : string.Concat(_text)) + _wheel.Text;
            return (_line, CellText.Width(_line) - 1);
        }
    }

    private bool IsFull => _text.Count >= item.MaxLength;

    protected override void OnEditKey(KeyPress press)
    {
        _line = null;
        if (press.Key == Key.Left || (press.Key == Key.Enter && _wheel.IsOnDelete))
        {
            Erase();
        }
        else if (press.Key == Key.Enter && _wheel.IsOnAccept)
        {
            draft.Value = string.Concat(_text);
            draft.Accept();
        }
        else if (press.Key is Key.Enter or Key.Right && !_wheel.IsOnAccept && !_wheel.IsOnDelete)
        {
            Add(_wheel.Choose());
        }
        else if (IsFull && press.Change != 0)
        {
            _wheel.SwapAcceptAndDelete();
        }
        else
        {
            _wheel.Turn(StepsFor(press, _wheel.Length));
        }
    }

    // In the other case, if the item has only that.
    protected override void Type(char character)
    {
        var known = $"{character}{char.ToUpperInvariant(character)}{char.ToLowerInvariant(character)}".Where(item.Characters.Contains);
        _wheel.GoToAccept();
        Add(known.Where(found => !char.IsSurrogate(found)).Select(found => (Rune?)new Rune(found)).FirstOrDefault());
    }

    protected override bool Erase()
    {
        var hadAny = _text.Count > 0;
        if (hadAny)
        {
            _text.RemoveAt(_text.Count - 1);
        }

        if (_text.Count == 0)
        {
            _wheel.GoToAccept();
        }

        Publish();
        return hadAny;
    }

    private void Add(Rune? character)
    {
        if (character is { } rune && !IsFull)
        {
            _text.Add(rune);
        }

        Publish();
    }

    private void Publish()
    {
        _line = null;
        draft.Value = string.Concat(_text);
    }
}
