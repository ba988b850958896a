using CharConsole.Devices.Boards;
using CharConsole.Devices.Protocol;

namespace CharConsole.Devices.Transports;

/// <summary>An opened bus. It moves bits to the controller's pins, and knows nothing of what they mean.</summary>
internal abstract class Transport(IBoard board) : IDisposable
{
    /// <summary>Covers every set-up, pulse and hold time in the datasheets, of which the longest is 500 ns.</summary>
    protected static readonly TimeSpan PinTime = TimeSpan.FromMicroseconds(1);

    private TimeSpan _readyAt;

    /// <summary>Whether only DB7 to DB4 are wired.</summary>
    public virtual bool FourBit => false;

    /// <summary>Whether <see cref="ResetPins"/> also brings the controller into step, since no lone strobes can be sent.</summary>
    public virtual bool SyncsItself => false;

    /// <summary>Keeps other processes off the display. It is let go of with the bus.</summary>
    public IDisposable? Claim { get; set; }

    public TimeSpan Now => board.Now;

    /// <summary>What writes cost here, when each is followed by this wait.</summary>
    public abstract BusCosts Costs(TimeSpan wait);

    /// <summary>Puts the pins at rest, whatever state a restart or a power cut left them in.</summary>
    public virtual void ResetPins()
    {
    }

    /// <summary>Chooses which of a 40x4's two controllers is strobed, the upper being 0.</summary>
    public virtual void Select(int controller) => throw new NotSupportedException("This bus has one E line.");

    /// <summary>One write strobe with these levels on DB7 to DB0. It may be held back until <see cref="Flush"/>.</summary>
    public abstract void Strobe(Register register, byte bits);

    /// <summary>One read strobe.</summary>
    public virtual byte ReadStrobe(Register register) => throw new NotSupportedException("This bus cannot read.");

    /// <summary>Delays the next strobe until at least this long after the last.</summary>
    public virtual void DelayNext(TimeSpan time)
    {
        var until = Now + time;
        _readyAt = until > _readyAt ? until : _readyAt;
    }

    /// <summary>Says how the light starts, before anything is sent, so that one that must be out never flashes.</summary>
    public virtual void SetInitialLight(Light light) => SetLight(light);

    public virtual void SetLight(Light light)
    {
    }

    public virtual void Flush()
    {
    }

    public void Dispose()
    {
        using (Claim)
        {
            Close();
        }
    }

    protected abstract void Close();

    /// <summary>Sleeps out what is left of the last delay, less the time that the next strobe takes to arrive.</summary>
    protected void WaitUntilReady(TimeSpan lead = default) => Sleep(_readyAt - lead - Now);

    protected void Sleep(TimeSpan time)
    {
        if (time > TimeSpan.Zero)
        {
            board.Sleep(time);
        }
    }
}
