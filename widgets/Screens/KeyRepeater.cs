namespace CharConsole.Widgets.Screens;

/// <summary>Turns keys going down and up into presses, repeats and long presses. It has no clock: the caller gives it the time.</summary>
/// <param name="hasLongPress">Whether anything would take a long press of a key, if it went down now.</param>
/// <param name="press">Takes each press.</param>
internal sealed class KeyRepeater(Func<KeyPress, bool> hasLongPress, Action<KeyPress> press)
{
    private static readonly TimeSpan LongPress = TimeSpan.FromMilliseconds(600);
    private static readonly TimeSpan FirstRepeat = TimeSpan.FromMilliseconds(400);
    private static readonly TimeSpan NextRepeats = TimeSpan.FromMilliseconds(100);

    private readonly List<Held> _held = [];

    public void Take(KeyPress key, KeyMotion motion, TimeSpan now)
    {
        Poll(now);
        switch (motion)
        {
            case KeyMotion.Press:
                press(key);
                break;
            case KeyMotion.Down:
                OnKeyDown(key, now);
                break;
            default:
                OnKeyUp(key, motion);
                break;
        }
    }

    /// <summary>Reports whatever has fallen due. Returns when to ask again; null for not before a key moves.</summary>
    public TimeSpan? Poll(TimeSpan now)
    {
        TimeSpan? next = null;
        foreach (var held in _held)
        {
            if (now >= held.Due)
            {
                Fire(held, now);
            }

            if (held.Due is { } due && !(next < due))
            {
                next = due;
            }
        }

        return next;
    }

    // A key with a long press acts as it is let go, since only then is it known to be a short one.
    private void OnKeyDown(KeyPress key, TimeSpan now)
    {
        if (key.Key == Key.Enter || key == KeyPress.Single || hasLongPress(key))
        {
            _held.Add(new(key, MayBeLong: true) { Due = now + LongPress });
            return;
        }

        _held.Add(new(key, MayBeLong: false) { Due = key.Key == Key.Back ? null : now + FirstRepeat });
        press(key);
    }

    private void OnKeyUp(KeyPress key, KeyMotion motion)
    {
        var index = _held.FindIndex(held => held.Key == key);
        if (index < 0)
        {
            return;
        }

        var wasShort = _held[index] is { MayBeLong: true, Due: not null };
        _held.RemoveAt(index);
        if (wasShort && motion == KeyMotion.Up)
        {
            press(key);
        }
    }

    private void Fire(Held held, TimeSpan now)
    {
        if (held.MayBeLong)
        {
            held.Due = null;
            press(held.Key with { IsLong = true });
            return;
        }

        held.Due = now + NextRepeats;
        held.Repeats++;
        press(held.Key with { Streak = held.Repeats });
    }

    private sealed record Held(KeyPress Key, bool MayBeLong)
    {
        /// <summary>When it next acts by itself; null for never.</summary>
        public TimeSpan? Due { get; set; }

        public int Repeats { get; set; }
    }
}
