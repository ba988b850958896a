namespace CharConsole.Widgets;

/// <summary>No or Yes.</summary>
internal sealed class Confirmation(Action<bool> answer) : LineEditor
{
    private bool _yes;

    protected override (string Text, int Cursor) Line => _yes ? (" No >Yes", 5) : (">No  Yes", 1);

    protected override void Take(KeyPress press)
    {
        if (press.Key == Key.Enter)
        {
            answer(_yes);
        }
        else
        {
            _yes = press.Turn > 0;
        }
    }
}
