using CharConsole.Devices.Boards;
using CharConsole.Devices.Linux;

namespace CharConsole;

/// <summary>Where an <see cref="Input"/> says what its keys do, from any thread. The panel adds repeats and long presses.</summary>
public sealed class KeyReporter
{
    // A turn and a half a second, on a knob of twenty detents. Nobody who is counting clicks goes that fast.
    private static readonly TimeSpan FastTurn = TimeSpan.FromMilliseconds(35);

    private readonly Lock _gate = new();
    private readonly Action<KeyEvent> _onEvent;
    private readonly long _start;

    // With how late each was reported. Its release is put off by as much, so that a short press is never taken for a long one.
    private readonly Dictionary<KeyPress, TimeSpan> _down = [];
    private (KeyPress Key, TimeSpan At) _lastDetent;
    private bool _closed;

    internal KeyReporter(Action<KeyEvent> onEvent, TimeProvider time)
    {
        _onEvent = onEvent;
        Time = time;
        _start = time.GetTimestamp();
    }

    internal TimeProvider Time { get; }

    /// <summary>The computer that the library's own inputs are wired to.</summary>
    internal IBoard Board { get; init; } = LinuxBoard.Instance;

    /// <summary>The GPIO chip that the display's bus names, if any.</summary>
    internal string? DisplayChip { get; init; }

    /// <summary>Told the device's own name for a key that stands for none of the panel's.</summary>
    internal Action<string> Unmapped { get; init; } = _ => { };

    private TimeSpan Now => Time.GetElapsedTime(_start);

    /// <summary>Says whether a key is down, after any debouncing. Saying the same again does nothing.</summary>
    public void Report(KeyPress key, bool isDown) => Report(key, isDown, Now);

    /// <summary>Reports a press whose length is not known, or a knob's detent. Quick detents make a streak.</summary>
    public void Press(KeyPress key) => Press(key, Now);

    /// <summary>A timestamp, as the members that are told when something happened count time.</summary>
    internal TimeSpan Elapsed(long timestamp) => Time.GetElapsedTime(_start, timestamp);

    internal void Report(KeyPress key, bool isDown, TimeSpan at)
    {
        lock (_gate)
        {
            var now = Now;
            if (isDown && _down.TryAdd(key, now - at))
            {
                Send(key, KeyMotion.Down, now);
            }
            else if (!isDown && _down.Remove(key, out var lateness))
            {
                Send(key, KeyMotion.Up, at + lateness);
            }
        }
    }

    internal void Press(KeyPress key, TimeSpan at)
    {
        lock (_gate)
        {
            if (key.IsDetent)
            {
                var isFast = key.Key == _lastDetent.Key.Key && at - _lastDetent.At < FastTurn;
                key = key with { Streak = isFast ? _lastDetent.Key.Streak + 1 : 0 };
                _lastDetent = (key, at);
            }

            Send(key, KeyMotion.Press, at);
        }
    }

    /// <summary>Lets go of the keys that are down, which would otherwise repeat for ever.</summary>
    internal void Close()
    {
        lock (_gate)
        {
            foreach (var key in _down.Keys)
            {
                Send(key, KeyMotion.Lost, Now);
            }

            _closed = true;
        }
    }

    private void Send(KeyPress key, KeyMotion motion, TimeSpan at)
    {
        if (!_closed)
        {
            _onEvent(new(key, motion, _start + (long)(at.TotalSeconds * Time.TimestampFrequency)));
        }
    }
}
