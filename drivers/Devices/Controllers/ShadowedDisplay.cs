namespace CharConsole.Devices;

/// <summary>A started controller and its shadow. Each frame goes through the glyph slots and the planner to the bus.</summary>
internal sealed class ShadowedDisplay : IDisplay
{
    private readonly Controller _controller;
    private readonly Shadow _shadow;
    private readonly GlyphSlots _slots;
    private readonly Target _target;
    private readonly Target _stage;
    private readonly Plan _plan = new();
    private readonly BusCosts _costs;
    private bool _asleep;

    public ShadowedDisplay(Controller controller)
    {
        var geometry = new Geometry(controller.Model);
        (_controller, _costs, _shadow, _slots) = (controller, controller.Costs, new(geometry), new(controller.Model));
        (_target, _stage, Repair) = (new(geometry.Cells), new(geometry.Cells), new(controller, _shadow));
        controller.Start();
    }

    public Repair Repair { get; }

    public void Show(Frame frame)
    {
        // A dark display hides whatever a resync does to it, and this is the only one that a write-only OLED gets.
        if (_asleep && frame.Power && _controller.Model.IsOled)
        {
            for (Repair.Begin(blindResync: true); !Repair.IsDone;)
            {
                Repair.Step();
            }
        }

        _asleep = !frame.Power;
        _slots.Fill(_target, frame, _shadow);
        if (GlyphSlots.FillStage(_stage, _target, _shadow))
        {
            Send(_stage);
        }

        Send(_target);
        _controller.SetBacklight(frame.Backlight);
        _controller.Flush();
    }

    private void Send(Target target)
    {
        Planner.Fill(_plan, _shadow, target, _costs);
        foreach (var write in _plan.Writes)
        {
            _controller.Send(write);
            _shadow.Apply(write);
        }
    }
}
