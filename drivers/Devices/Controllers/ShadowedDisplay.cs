using CharConsole.Devices.Models;
using CharConsole.Devices.Planning;
using CharConsole.Devices.Protocol;

namespace CharConsole.Devices.Controllers;

/// <summary>A started controller and its shadow. Each frame goes through the glyph slots and the planner to the bus.</summary>
internal sealed class ShadowedDisplay : IConnection
{
    private readonly Controller _controller;
    private readonly Shadow _shadow;
    private readonly GlyphSlots _slots;
    private readonly EncodedFrame _target;
    private readonly EncodedFrame _intermediate;
    private readonly Plan _plan = new();
    private readonly BusCosts _costs;
    private readonly Repair _repair;
    private bool _isOff;

    public ShadowedDisplay(Controller controller)
    {
        var geometry = new Geometry(controller.Model);
        _controller = controller;
        _costs = controller.Costs;
        _shadow = new(geometry);
        _slots = new(controller.Model);
        _target = new(geometry.Cells);
        _intermediate = new(geometry.Cells);
        _repair = new(controller, _shadow);
        controller.Start();
    }

    public long Writes => _controller.Writes;

    public long Rewrites => _repair.Rewrites;

    public bool IsUnanswered { get; private set; }

    public TimeSpan PowerUpDelay => Timing.Of(_controller.Model).PowerUp;

    public bool IsRepairing => !_repair.IsDone;

    /// <summary>Asks whether the display is in step, if it may be read.</summary>
    public ProbeResult Probe()
    {
        var answer = _controller.Probe();
        IsUnanswered = _controller.CanRead && answer == ProbeResult.NoAnswer;
        return answer;
    }

    public void BeginRepair(bool allowsRiskyResync) =>
        _repair.Begin(Probe(), resyncsIfUnanswered: allowsRiskyResync || !_controller.Chip.ResyncIsRisky);

    public void ContinueRepair() => _repair.Step();

    public void Dispose() => _controller.Dispose();

    public void Show(Frame frame)
    {
        // A dark display hides whatever a resync does to it, and this is the only one that such a chip gets if it is write-only.
        if (_isOff && frame.Power && _controller.Chip.ResyncIsRisky)
        {
            BeginRepair(allowsRiskyResync: true);
            while (IsRepairing)
            {
                ContinueRepair();
            }
        }

        _isOff = !frame.Power;
        _slots.Fill(_target, frame, _shadow);
        if (GlyphSlots.FillIntermediate(_intermediate, _target, _shadow))
        {
            Send(_intermediate);
        }

        Send(_target);
        _controller.SetLight(frame.Light);
        _controller.Flush();
    }

    private void Send(EncodedFrame target)
    {
        Planner.Fill(_plan, _shadow, target, _costs);
        foreach (var write in _plan.Writes)
        {
            _controller.Send(write);
            _shadow.Apply(write);
        }
    }
}
