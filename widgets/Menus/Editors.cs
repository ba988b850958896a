using System.Globalization;

namespace CharConsole.Widgets;

/// <summary>An item's label over one line of text, with the hardware cursor on the part that the keys change.</summary>
internal abstract class Editor(MenuItem item) : MenuView
{
    /// <summary>The line, and the cell of it that has the cursor.</summary>
    protected abstract (string Text, int Cursor) Line { get; }

    protected virtual string Suffix => "";

    public override void Draw(Canvas canvas, MenuSession session)
    {
        var row = Math.Min(1, canvas.Height - 1);
        if (row > 0)
        {
            var label = item.LabelNow(canvas.Moment);
            canvas.Write(canvas.Write(0, 0, label), 0, label.EndsWith(Suffix, StringComparison.Ordinal) ? "" : Suffix);
        }

        var (text, cursor) = Line;
        var hidden = Math.Max(0, cursor - canvas.Width + 1);
        canvas.Write(-hidden, row, text);
        canvas.ShowCursor(cursor - hidden, row, CursorStyle.Underline);
    }

    /// <summary>How many steps a press stands for: more as a run of them goes on, up to a twentieth of the range.</summary>
    protected static int Stride(KeyPress press, decimal steps) =>
        press.Change * (int)Math.Clamp(steps / 20, 1, press.Streak switch { < 4 => 1, < 10 => 5, < 30 => 10, _ => 100 });

    /// <summary>Closes first, so that a setter that throws does not leave the editor open.</summary>
    protected static void Accept<T>(MenuSession session, Action<T> accept, T value)
    {
        session.CloseTop();
        accept(value);
    }
}

internal sealed class Confirmation(MenuItem item, Action run) : Editor(item)
{
    private bool _yes;

    protected override (string Text, int Cursor) Line => _yes ? (" No >Yes", 5) : (">No  Yes", 1);

    protected override string Suffix => "?";

    public override void Press(KeyPress press, MenuSession session)
    {
        if (press.Key != Key.Enter)
        {
            _yes = press.Turn > 0;
            return;
        }

        session.CloseTop();
        if (_yes)
        {
            run();
        }
    }
}

internal sealed class ChoiceEditor(MenuItem item, List<string> options, int index, Action<int> accept) : Editor(item)
{
    protected override (string Text, int Cursor) Line => (options[index], 0);

    public override void Press(KeyPress press, MenuSession session)
    {
        index = Math.Clamp(index + press.Turn, 0, options.Count - 1);
        if (press.Key == Key.Enter)
        {
            Accept(session, accept, index);
        }
    }
}

/// <summary>A number's range and step. Decimal arithmetic keeps steps of 0.1 exact.</summary>
internal readonly record struct Scale(decimal Min, decimal Max, decimal Step)
{
    // Sums within this cannot overflow.
    private const decimal Limit = 1e24m;
    private const int MostDecimals = 4;

    public decimal Steps => (Bound(Max) - Bound(Min)) / Size;

    private decimal Size => Math.Clamp(Math.Abs(Step), 1e-4m, Limit);

    public decimal Move(decimal value, int steps) => Math.Max(Bound(Min), Math.Min(Bound(Max), Bound(value) + steps * Size));

    public string Format(decimal value)
    {
        var decimals = new string('0', Math.Min(MostDecimals, (int)Step.Scale)).PadRight(MostDecimals, '#');
        return value.ToString($"0.{decimals}", CultureInfo.InvariantCulture);
    }

    private static decimal Bound(decimal value) => Math.Clamp(value, -Limit, Limit);
}

internal sealed class NumberEditor : Editor
{
    private readonly Scale _scale;
    private readonly string _unit;
    private readonly Action<decimal> _accept;
    private decimal _value;
    private string _text;

    public NumberEditor(MenuItem item, Scale scale, decimal value, string unit, Action<decimal> accept)
        : base(item)
    {
        (_scale, _unit, _accept, _value) = (scale, unit, accept, value);
        _text = scale.Format(_value) + unit;
    }

    protected override (string Text, int Cursor) Line => (_text, _text.Length - _unit.Length - 1);

    public override void Press(KeyPress press, MenuSession session)
    {
        // A value from outside the range is brought into it only by changing it.
        if (press.Key == Key.Enter)
        {
            Accept(session, _accept, _value);
            return;
        }

        _value = _scale.Move(_value, press.Key is Key.Left or Key.Right ? press.Turn : Stride(press, _scale.Steps));
        _text = _scale.Format(_value) + _unit;
    }
}

internal sealed class OctetEditor(MenuItem item, byte[] octets, Action<byte[]> accept) : Editor(item)
{
    private int _place;
    private string? _text;

    protected override (string Text, int Cursor) Line => (_text ??= string.Join('.', octets.Select(octet => $"{octet,3}")), _place * 4 + 2);

    public override void Press(KeyPress press, MenuSession session)
    {
        if (press.Key == Key.Enter && _place == octets.Length - 1)
        {
            Accept(session, accept, octets);
            return;
        }

        (octets[_place], _text) = ((byte)(octets[_place] + Stride(press, byte.MaxValue)), null);
        _place = Math.Clamp(_place + press.Key switch { Key.Enter or Key.Right => 1, Key.Left => -1, _ => 0 }, 0, octets.Length - 1);
    }
}
