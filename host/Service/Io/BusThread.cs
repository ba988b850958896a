using CharConsole.Devices;
using CharConsole.Devices.Lights;
using CharConsole.Devices.Support;

namespace CharConsole.Service.Io;

/// <summary>The thread that owns the bus. It holds one waiting frame, so a slow bus drops stale ones and delays nobody.</summary>
internal sealed class BusThread : IDisplay, IDisposable
{
    // Longer than an OLED's start-up and a whole frame. Only a hung driver takes this long.
    private static readonly TimeSpan StopTimeout = TimeSpan.FromSeconds(5);

    private readonly WakeSignal _signal = new();
    private readonly TimeProvider _time;
    private readonly Action _presenceChanged;
    private readonly Thread _thread;
    private readonly Frame _waiting;
    private readonly Frame _sending;
    private bool _hasNewFrame;
    private bool _stopping;

    public BusThread(DisplayLink link, LightLink? light, DisplayModel model, TimeProvider time, Action presenceChanged)
    {
        _presenceChanged = presenceChanged;
        Link = link;
        link.Wake = _signal.Set;
        Light = light;
        _time = time;
        _waiting = new(model.Columns, model.Rows);
        _sending = new(model.Columns, model.Rows);
        _thread = new(Run) { Name = "CharConsole bus", IsBackground = true };
        _thread.Start();
    }

    /// <summary>Other threads may read its state, and do nothing else.</summary>
    public DisplayLink Link { get; }

    /// <inheritdoc cref="Link"/>
    public LightLink? Light { get; }

    public bool IsPresent => Link.IsPresent;

    public void Show(Frame frame)
    {
        lock (_waiting)
        {
            _waiting.CopyFrom(frame);
            _hasNewFrame = true;
        }

        _signal.Set();
    }

    /// <summary>Sends the waiting frame to its last byte, and lets go of the bus.</summary>
    public void Dispose()
    {
        lock (_waiting)
        {
            _stopping = true;
        }

        _signal.Set();
        _thread.Join(StopTimeout);
    }

    private void Run()
    {
        while (true)
        {
            var wasPresent = IsPresent;
            bool hasNewFrame, stopping;
            lock (_waiting)
            {
                hasNewFrame = _hasNewFrame;
                stopping = _stopping;
                _hasNewFrame = false;
                _sending.CopyFrom(_waiting);
            }

            if (hasNewFrame)
            {
                Link.Show(_sending);
                Light?.Show(_sending.Light);
            }

            if (stopping)
            {
                Link.Dispose();
                Light?.Dispose();
                return;
            }

            var wait = Link.Maintain();
            var lightWait = Light?.Maintain();
            if (wasPresent != IsPresent)
            {
                _presenceChanged();
            }

            _signal.Wait(lightWait < wait ? lightWait : wait ?? lightWait, _time);
        }
    }
}
