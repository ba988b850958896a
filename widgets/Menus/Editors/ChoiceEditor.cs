namespace CharConsole.Widgets;

/// <summary>One option at a time. It starts on the present one, or else on the first.</summary>
internal sealed class ChoiceEditor<T>(Draft<T> draft, List<T> options, Func<T, string> format) : LineEditor
{
    private readonly List<string> _labels = options.ConvertAll(option => format(option));
    private int _index = Math.Max(0, options.IndexOf(draft.Value));

    protected override (string Text, int Cursor) Line => (_labels[_index], 0);

    protected override void Take(KeyPress press)
    {
        _index = Math.Clamp(_index + press.Turn, 0, options.Count - 1);
        draft.Value = options[_index];
        if (press.Key == Key.Enter)
        {
            draft.Accept();
        }
    }
}
