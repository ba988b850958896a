using BenchmarkDotNet.Attributes;

namespace CharConsole.Benchmarks;

/// <summary>All that <see cref="ShadowedDisplay"/> does for a frame but send it. BenchmarkDotNet derives from this class.</summary>
public class FramePlanning
{
    private readonly Plan _plan = new();
    private Frame[] _frames = [];
    private GlyphSlots _slots = null!;
    private Shadow _shadow = null!;
    private EncodedFrame _target = null!;
    private EncodedFrame _stage = null!;
    private BusCosts _costs;
    private int _next;

    public static IEnumerable<string> FrameNames => Loads.Select(load => load.Name);

    public static IEnumerable<string> BusNames => [Rig.Pcf8574.Name, Rig.Serial.Name];

    [ParamsSource(nameof(FrameNames))]
    public string Frames { get; set; } = "";

    [ParamsSource(nameof(BusNames))]
    public string Bus { get; set; } = "";

    private static Workload[] Loads => [Workloads.Dashboard, Workloads.LargeTicker, Workloads.PageFlips, Workloads.CrowdedGauges];

    [GlobalSetup]
    public void SetUp()
    {
        var (workload, rig) = (Loads.Single(load => load.Name == Frames), Rig.All.Single(rig => rig.Name == Bus));
        var model = workload.On(rig.Chip);
        var geometry = new Geometry(model);
        using var controller = Controller.Open(model, rig.Bus, new EmulatedBoard(new(model), rig.Bus));
        (_frames, _costs, _slots, _shadow) = ([.. workload.Frames], controller.Costs, new(model), new(geometry));
        (_target, _stage) = (new(geometry.Cells), new(geometry.Cells));
    }

    [Benchmark]
    public void NextFrame()
    {
        _slots.Fill(_target, _frames[_next], _shadow);
        _next = (_next + 1) % _frames.Length;
        if (GlyphSlots.FillIntermediate(_stage, _target, _shadow))
        {
            PlanFor(_stage);
        }

        PlanFor(_target);
    }

    private void PlanFor(EncodedFrame target)
    {
        Planner.Fill(_plan, _shadow, target, _costs);
        foreach (var write in _plan.Writes)
        {
            _shadow.Apply(write);
        }
    }
}
