using System.Globalization;
using System.Numerics;

namespace CharConsole.Widgets.Menus;

/// <summary>A number in steps, or typed. One from outside the range is brought into it only by changing it.</summary>
internal sealed class NumberEditor<T>(Draft<T> draft, NumberRange range, string unit) : LineEditor
    where T : INumber<T>
{
    // Well within what a decimal holds.
    private const int MaxTyped = 20;

    private decimal _number = decimal.CreateSaturating(draft.Value);
    private string _typed = "";
    private string? _text;

    protected override (string Text, int Cursor) Line
    {
        get
        {
            _text ??= (_typed == "" ? range.Format(_number) : _typed) + unit;
            return (_text, _text.Length - unit.Length - 1);
        }
    }

    protected override void OnEditKey(KeyPress press)
    {
        var isAsShown = TakeTyped();
        if (press.Key != Key.Enter)
        {
            var steps = press.Key is Key.Left or Key.Right ? press.Turn : StepsFor(press, range.Steps);
            var wrapped = draft.Moment.Wraps && press.Streak == 0 ? range.Wrap(_number, steps) : null;
            Set(wrapped ?? range.Move(_number, steps));
        }
        else if (isAsShown)
        {
            draft.Accept();
        }
    }

    protected override void Type(char character)
    {
        var typed = _typed + (character == ',' ? '.' : character);
        if (typed.Length <= MaxTyped && (Parse(typed) is not null || typed is "-" or "." or "-."))
        {
            _typed = typed;
            _text = null;
        }
    }

    protected override bool Erase()
    {
        if (_typed == "")
        {
            return false;
        }

        _typed = _typed[..^1];
        _text = null;
        return true;
    }

    private static decimal? Parse(string text) =>
        decimal.TryParse(text, NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number)
            ? number
            : null;

    // A typed number that the item cannot have becomes the nearest that it can, for the user to see before accepting that.
    private bool TakeTyped()
    {
        if (_typed == "")
        {
            return true;
        }

        var typed = Parse(_typed);
        _typed = "";
        Set(typed is { } number ? decimal.CreateSaturating(T.CreateSaturating(range.Nearest(number))) : _number);
        return _number == typed;
    }

    private void Set(decimal number)
    {
        _number = number;
        _text = null;
        draft.Value = T.CreateSaturating(number);
    }
}
