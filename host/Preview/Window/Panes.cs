using CharConsole.Preview.Drawing;

namespace CharConsole.Preview.Window;

/// <summary>One panel in the window.</summary>
internal sealed record Pane(string Title, FrameMailbox Mailbox, Action<KeyPress> Press);

/// <summary>The panels in the window, by title, and which of them has the keys. Any thread may add one.</summary>
internal sealed class Panes
{
    private readonly Lock _gate = new();
    private volatile Pane[] _all = [];
    private int _focus;

    public FrameMailbox Focused => _all[_focus].Mailbox;

    /// <summary>Returns how many there now are.</summary>
    public int Add(Pane pane)
    {
        lock (_gate)
        {
            _all = [.. _all.Append(pane).OrderBy(each => each.Title, StringComparer.Ordinal)];
            return _all.Length;
        }
    }

    public void FocusNext() => _focus = (_focus + 1) % _all.Length;

    public void Press(KeyPress key) => _all[_focus].Press(key);

    /// <summary>The scene at a time on any steady clock.</summary>
    public Scene SceneAt(TimeSpan time, IReadOnlyList<string> log)
    {
        var all = _all;
        Scene? scene = null;
        for (var index = all.Length - 1; index >= 0; index--)
        {
            scene = all[index].Mailbox.SceneAt(time, all[index].Title, log) with { Below = scene, HasKeys = index == _focus };
        }

        return scene!;
    }
}
