namespace CharConsole.Benchmarks;

/// <summary>Mean writes, milliseconds of bus time and system calls.</summary>
internal readonly record struct Mean(double Writes, double Time, double Calls)
{
    public static Mean Of(IReadOnlyList<Traffic> all) =>
        new(all.Average(one => one.Writes), all.Average(one => one.WireTime.TotalMilliseconds), all.Average(one => one.Calls));
}

/// <summary>What a frame of one workload takes on one bus. Times are in milliseconds.</summary>
/// <param name="Ours">CharConsole.</param>
/// <param name="Iot">Iot.Device.CharacterLcd, showing the same pictures.</param>
/// <param name="Optimum">The bound for plans that write an incoming cell before they shift.</param>
/// <param name="AnyOrder">The bound without that rule.</param>
internal sealed record Comparison(Mean Ours, Mean Iot, double Optimum, double AnyOrder)
{
    public double Gain => Iot.Time / Ours.Time;

    public double Excess => Ours.Time / Optimum - 1;

    public static Comparison Of(Workload workload, Rig rig)
    {
        var model = workload.On(rig.Chip);
        var (display, state) = (new EmulatedDisplay(model, rig.Bus), new ChipState(model));
        using var iot = new IotDisplay(model, rig);
        display.Board.Chip.Written += state.Follow;

        var frames = new List<(Traffic Ours, Traffic Iot, int Optimum, int AnyOrder)>();
        foreach (var frame in workload.Frames)
        {
            var before = state.Copy();
            display.Show(frame);
            var (sent, optimum) = (display.LastFrame, new Optimum(before, state, rig.Prices));
            var ours = sent with { WireTime = sent.WireTime + (sent.Writes > 0 ? rig.LastWait : default) };
            frames.Add((ours, iot.Show(display.Snapshot()), optimum.Least(incomingFirst: true), optimum.Least(incomingFirst: false)));

            Require(Shows(display.Snapshot(), frame), "our glass is not the frame");
            Require(display.Board.Chip.Violations.Count == 0, "the datasheet was violated");
            Require(Look(iot.Board.Snapshot()).SequenceEqual(Look(display.Snapshot())), "the two glasses differ");
            Require(frames[^1].Optimum <= ours.WireTime.TotalMicroseconds, "a plan beat the lower bound");
        }

        frames.RemoveAt(0);
        return new(
            Mean.Of([.. frames.Select(frame => frame.Ours)]),
            Mean.Of([.. frames.Select(frame => frame.Iot)]),
            frames.Average(frame => frame.Optimum) / 1000,
            frames.Average(frame => frame.AnyOrder) / 1000);

        void Require(bool holds, string fault)
        {
            if (!holds)
            {
                throw new InvalidOperationException($"{workload.Name} on {rig.Name}, frame {frames.Count}: {fault}.");
            }
        }
    }

    // Shapes may give way when the slots run out, so only plain letters and figures are compared.
    private static bool Shows(Glass glass, Frame frame) => frame.Cells.ToArray().Index().All(cell =>
        cell.Item is not { IsPicture: false, Character: (>= ' ' and <= 'Z') or (>= 'a' and <= 'z') }
        || glass.CodeAt(cell.Index % frame.Columns, cell.Index / frame.Columns) == cell.Item.Character);

    private static IEnumerable<(Dots, Cursor)> Look(Glass glass) =>
        from row in Enumerable.Range(0, glass.Model.Rows)
        from column in Enumerable.Range(0, glass.Model.Columns)
        select (glass.DotsAt(column, row), glass.Cursor);
}
