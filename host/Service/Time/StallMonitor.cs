using CharConsole.Service.Logging;
using CharConsole.Widgets.Drawing;
using Microsoft.Extensions.Logging;

namespace CharConsole.Service.Time;

/// <summary>Logs a step of the loop that does not end, and where it is. Its timer runs only while steps are being taken.</summary>
internal sealed class StallMonitor : IDisposable
{
    // Long enough that a Pi Zero's first frame under the JIT is not taken for a stall, and that the timer seldom wakes anything.
    private static readonly TimeSpan Limit = TimeSpan.FromSeconds(5);

    private readonly Lock _gate = new();
    private readonly LoopPosition _position;
    private readonly TimeProvider _time;
    private readonly ILogger _log;
    private readonly ITimer _timer;
    private long? _began;
    private bool _hasBegunSinceCheck;
    private bool _isArmed;
    private bool _isReported;

    public StallMonitor(LoopPosition position, TimeProvider time, ILogger log)
    {
        _position = position;
        _time = time;
        _log = log;
        _timer = time == TimeProvider.System
            ? new ThreadTimer("CharConsole stalls", Check)
            : time.CreateTimer(_ => Check(), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
    }

    public void BeginStep()
    {
        lock (_gate)
        {
            _began = _time.GetTimestamp();
            _hasBegunSinceCheck = _isArmed;
            if (!_isArmed)
            {
                _isArmed = _timer.Change(Limit, Timeout.InfiniteTimeSpan);
            }
        }
    }

    public void EndStep()
    {
        lock (_gate)
        {
            if (_isReported)
            {
                var seconds = (int)_time.GetElapsedTime(_began!.Value).TotalSeconds;
                Log.Unstuck(_log, seconds);
            }

            _began = null;
            _isReported = false;
        }
    }

    public void Dispose() => _timer.Dispose();

    private void Check()
    {
        lock (_gate)
        {
            var taken = _began is { } began ? _time.GetElapsedTime(began) : (TimeSpan?)null;
            _isReported = taken >= Limit;

            // While steps keep coming the timer sets itself again, which spares the loop from waking its thread to do that.
            var isBusy = taken is not null || _hasBegunSinceCheck;
            _hasBegunSinceCheck = false;
            _isArmed = isBusy && !_isReported && _timer.Change(Limit - taken.GetValueOrDefault(), Timeout.InfiniteTimeSpan);
            if (_isReported)
            {
                Log.Stuck(_log, (int)Limit.TotalSeconds, _position);
            }
        }
    }
}
