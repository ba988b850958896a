namespace CharConsole.Tests.Model;

/// <summary>A device that a setting follows. It knows which of its reports are news, as the panel cannot.</summary>
internal sealed class FollowedDevice
{
    private const int SettleTime = 5;
    private const int EchoWindow = 60;

    private readonly Queue<Report> _onTheWay = new();
    private Report _last;
    private int _sameSince;
    private bool _isOutdated;

    /// <summary>What it is really set to.</summary>
    public string Value { get; private set; } = "20";

    /// <summary>How many commands it has obeyed.</summary>
    public int Commands { get; private set; }

    public bool HasReport => _onTheWay.Count > 0;

    public void Obey(string value, int now)
    {
        Value = value;
        Commands++;
        _isOutdated = true;
        _onTheWay.Enqueue(new(value, EchoOf: now));
    }

    public void TurnByHand(string value)
    {
        Value = value;
        _onTheWay.Enqueue(new(value, EchoOf: null));
    }

    /// <summary>A panel that starts gets only the latest report, as a broker retains it.</summary>
    public void Reconnect()
    {
        _last = null;
        _onTheWay.Clear();
        TurnByHand(Value);
    }

    /// <summary>Takes the oldest report that is on its way.</summary>
    public string Deliver(int now)
    {
        var report = _onTheWay.Dequeue();
        _sameSince = report.Value == _last?.Value ? _sameSince : now;
        _last = report.EchoOf < now - EchoWindow ? report with { EchoOf = null } : report;
        _isOutdated = false;
        return report.Value;
    }

    /// <summary>Notes a polled reading, which found this value when the device had obeyed so many commands.</summary>
    public void NoteReading(string value, int commands)
    {
        _last = new(value, EchoOf: null);
        _isOutdated = commands != Commands;
    }

    /// <summary>Whether the setting may move to a value: the last report has it, and is news or an echo that has stood.</summary>
    public bool Justifies(string value, int now) =>
        !_isOutdated && _last?.Value == value && (_last.EchoOf is null || now - _sameSince >= SettleTime);

    /// <param name="Value">The device's.</param>
    /// <param name="EchoOf">When the panel sent it; null if it did not.</param>
    private sealed record Report(string Value, int? EchoOf);
}
