using System.Numerics;

namespace CharConsole.Widgets;

/// <summary>A number in steps. One from outside the range is brought into it only by changing it.</summary>
internal sealed class NumberEditor<T>(Draft<T> draft, Scale scale, string unit) : LineEditor
    where T : INumber<T>
{
    private decimal _number = decimal.CreateSaturating(draft.Value);
    private string? _text;

    protected override (string Text, int Cursor) Line
    {
        get
        {
            _text ??= scale.Format(_number) + unit;
            return (_text, _text.Length - unit.Length - 1);
        }
    }

    protected override void Take(KeyPress press)
    {
        if (press.Key == Key.Enter)
        {
            draft.Accept();
            return;
        }

        _number = scale.Move(_number, press.Key is Key.Left or Key.Right ? press.Turn : Stride(press, scale.Steps));
        _text = null;
        draft.Value = T.CreateSaturating(_number);
    }
}
