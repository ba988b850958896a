namespace CharConsole.Benchmarks;

/// <summary>The frames that a panel draws, of which the first only sets the scene and is not measured.</summary>
internal sealed record Workload(string Name, IReadOnlyList<Frame> Frames)
{
    private const int Length = 601;

    /// <param name="name">For the tables.</param>
    /// <param name="describe">Sets up the panel.</param>
    /// <param name="act">Changes values, presses a key or lets time pass; called until there are enough frames.</param>
    public static Workload Record(string name, Action<PanelOptions> describe, Action<TestPanel> act)
    {
        var (panel, recorder) = (new TestPanel(describe), new Recorder());
        panel.Engine.Attach(recorder, panel.Engine.Options);
        panel.Engine.Step();
        for (recorder.Frames.Clear(); recorder.Frames.Count < Length;)
        {
            act(panel);
        }

        return panel.Errors is [var error, ..]
            ? throw new InvalidOperationException($"A widget of the {name} workload failed.", error)
            : new(name, recorder.Frames[..Length]);
    }

    public DisplayModel On(ControllerChip chip) => new(chip, Frames[0].Columns, Frames[0].Rows);

    private sealed class Recorder : IDisplay
    {
        public List<Frame> Frames { get; } = [];

        public void Show(Frame frame)
        {
            Frames.Add(new(frame.Columns, frame.Rows));
            Frames[^1].CopyFrom(frame);
        }
    }
}
