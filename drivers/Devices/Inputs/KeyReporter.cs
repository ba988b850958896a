using CharConsole.Devices;

namespace CharConsole;

/// <summary>Where an <see cref="Input"/> says what its keys do, from any thread. The panel adds repeats and long presses.</summary>
public sealed class KeyReporter
{
    // A turn and a half a second, on a knob of twenty detents. Nobody who is counting clicks goes that fast.
    private static readonly TimeSpan FastTurn = TimeSpan.FromMilliseconds(35);

    private readonly Lock _gate = new();
    private readonly HashSet<KeyPress> _down = [];
    private readonly Action<KeyEvent> _take;
    private KeyEvent _lastDetent;
    private bool _closed;

    internal KeyReporter(Action<KeyEvent> take, TimeProvider time)
    {
        _take = take;
        Time = time;
    }

    internal TimeProvider Time { get; }

    /// <summary>The computer that the library's own inputs are wired to.</summary>
    internal IBoard Board { get; init; } = LinuxBoard.Instance;

    /// <summary>The GPIO chip that the display's bus names, if any.</summary>
    internal string? DisplayChip { get; init; }

    /// <summary>Told the device's own name for a key that stands for none of the panel's.</summary>
    internal Action<string> Unmapped { get; init; } = _ => { };

    /// <summary>Says whether a key is down, after any debouncing. Saying the same again does nothing.</summary>
    public void Report(KeyPress key, bool isDown)
    {
        lock (_gate)
        {
            var changed = isDown ? _down.Add(key) : _down.Remove(key);
            if (changed)
            {
                Send(key, isDown ? KeyMotion.Down : KeyMotion.Up);
            }
        }
    }

    /// <summary>Reports a press whose length is not known, or a knob's detent. Quick detents make a streak.</summary>
    public void Press(KeyPress key)
    {
        lock (_gate)
        {
            if (key.IsDetent)
            {
                var fast = key.Key == _lastDetent.Key.Key && Time.GetElapsedTime(_lastDetent.Timestamp) < FastTurn;
                key = key with { Streak = fast ? _lastDetent.Key.Streak + 1 : 0 };
                _lastDetent = new(key, KeyMotion.Press, Time.GetTimestamp());
            }

            Send(key, KeyMotion.Press);
        }
    }

    /// <summary>Lets go of the keys that are down, which would otherwise repeat for ever.</summary>
    internal void Close()
    {
        lock (_gate)
        {
            foreach (var key in _down)
            {
                Send(key, KeyMotion.Lost);
            }

            _closed = true;
        }
    }

    private void Send(KeyPress key, KeyMotion motion)
    {
        if (!_closed)
        {
            _take(new(key, motion, Time.GetTimestamp()));
        }
    }
}
