using CharConsole.Widgets.Localization;

namespace CharConsole.Widgets.Menus;

/// <summary>No or Yes.</summary>
internal sealed class Confirmation(Moment moment, Action<bool> answer) : LineEditor
{
    private readonly string _onNo = $">{moment.Words.No}  {moment.Words.Yes}";
    private readonly string _onYes = $" {moment.Words.No} >{moment.Words.Yes}";
    private bool _yes;

    protected override (string Text, int Cursor) Line => _yes ? (_onYes, CellText.Width(moment.Words.No) + " >".Length + 1) : (_onNo, 1);

    protected override void OnEditKey(KeyPress press)
    {
        if (press.Key == Key.Enter)
        {
            answer(_yes);
        }
        else if (moment.Wraps)
        {
            _yes ^= press.Streak == 0;
        }
        else
        {
            // In Hebrew, Yes is at the left.
            var isMirrored = press.Key is Key.Left or Key.Right && Bidi.IsRightToLeft(_onNo);
            _yes = isMirrored ? press.Turn < 0 : press.Turn > 0;
        }
    }
}
