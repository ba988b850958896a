using CharConsole.Lcdproc.Protocol;

namespace CharConsole.Lcdproc.Screens;

/// <summary>A big digit or colon, from the top row.</summary>
internal sealed class DigitWidget : ClientWidget
{
    private const string Digits = "0123456789:";
    private const int Width = 3;
    private const int Tall = 4;
    private const int Short = 2;

    private readonly BigDigits _big;
    private int _x;
    private string _text = "";

    public DigitWidget() => _big = new(() => _text);

    public override void Set(string[] words)
    {
        _x = words is [var x, _] ? Arguments.Coordinate(x) : throw CommandException.WrongCount;
        _text = Arguments.Number(words[^1]) is >= 0 and var digit && digit < Digits.Length ? Digits[digit..(digit + 1)] : "";
    }

    public override void Draw(Area area)
    {
        if (area.Canvas.Height < Short)
        {
            area.Write(_x, 1, _text);
            return;
        }

        // It cannot be drawn from its middle, so one that has scrolled partly out of sight is left out.
        if (area.Column(_x) >= 0 && area.Row(1) >= 0)
        {
            _big.Height = area.Canvas.Height < Tall ? Short : Tall;
            area.Within(_x, 1, Width, Tall).Canvas.Draw(_big);
        }
    }
}
