namespace CharConsole.Devices.Inputs;

/// <summary>
/// A quadrature encoder by state table. Each change is a quarter step one way or the other, so bounce and a half-made turn
/// cancel themselves, and a detent counts when the contacts reach its resting state.
/// </summary>
internal sealed class KnobDecoder(int a, int b, int steps, bool aClosed, bool bClosed) : IKeyDecoder
{
    // With a detent at every change, only waiting tells bounce from turning.
    private static readonly TimeSpan Settling = TimeSpan.FromMilliseconds(3);

    // Most rest with both contacts open; some with both closed.
    private readonly int _rest = aClosed && bClosed ? 2 : 0;
    private (bool A, bool B) _contacts = (aClosed, bClosed);
    private int _quarters;
    private TimeSpan _changedAt;

    // Clockwise, the states come in this order.
    private int Phase => _contacts switch { (false, false) => 0, (true, false) => 1, (true, true) => 2, (false, true) => 3 };

    public void Change(int line, bool closed, TimeSpan now, KeyReporter keys)
    {
        var before = Phase;
        _contacts = (line == a ? closed : _contacts.A, line == b ? closed : _contacts.B);
        if (Phase == before)
        {
            return;
        }

        _quarters = _quarters + (Phase == (before + 1) % 4 ? 1 : -1);
        _changedAt = now;
        if (steps == 1 && Math.Abs(_quarters) == 2)
        {
            // The other contact has moved, so the step before this one was real.
            _quarters /= 2;
            Report(_quarters, keys);
        }
        else if (steps > 1 && (Phase - _rest) % steps == 0)
        {
            Report(Math.Abs(_quarters) >= 2 ? _quarters : 0, keys);
            _quarters = 0;
        }
    }

    public TimeSpan? Poll(TimeSpan now, KeyReporter keys)
    {
        if (steps == 1 && now >= _changedAt + Settling)
        {
            Report(_quarters, keys);
            _quarters = 0;
        }

        return steps == 1 && _quarters != 0 ? _changedAt + Settling : null;
    }

    private void Report(int direction, KeyReporter keys)
    {
        if (direction != 0)
        {
            keys.Press(direction > 0 ? Key.Clockwise : Key.Counterclockwise, _changedAt);
        }
    }
}
