using CharConsole.Widgets.Localization;
using CharConsole.Widgets.Texts;

namespace CharConsole.Widgets.Menus;

/// <summary>One option at a time. It starts on the present one, or else on the first.</summary>
internal sealed class ChoiceEditor<T>(Draft<T> draft, List<T> options, Func<T, string> format) : LineEditor
{
    private readonly List<string> _labels = options.ConvertAll(option => format(option));
    private readonly Marquee _marquee = new();
    private int _index = Math.Max(0, options.IndexOf(draft.Value));

    protected override (string Text, int Cursor) Line => (_labels[_index], 0);

    // Options may differ only at their ends, and no key moves along one.
    protected override void Draw(Canvas canvas)
    {
        var label = _labels[_index];
        if (CellText.Width(label) <= canvas.Width)
        {
            base.Draw(canvas);
            return;
        }

        var (before, after) = _marquee.Draw(canvas, label, ScrollTiming.Label);
        TruncationMarks.Mark(canvas, label, isStartCut: before > 0, isEndCut: after > 0);
        canvas.ShowCursor(Bidi.IsRightToLeft(label) ? canvas.Width - 1 : 0, 0);
    }

    protected override void OnEditKey(KeyPress press)
    {
        _index = Positions.Move(_index, press.Turn, options.Count, draft.Moment.Wraps && press.Streak == 0);
        draft.Value = options[_index];
        if (press.Key == Key.Enter)
        {
            draft.Accept();
        }
    }

    // The next option that starts with it.
    protected override void Type(char character)
    {
        _index = Enumerable.Range(_index + 1, options.Count)
            .Select(index => index % options.Count)
            .FirstOrDefault(index => _labels[index].StartsWith($"{character}", StringComparison.OrdinalIgnoreCase), _index);
        draft.Value = options[_index];
    }
}
