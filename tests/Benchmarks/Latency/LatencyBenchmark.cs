using System.Diagnostics;
using CharConsole.Service.Io;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace CharConsole.Benchmarks;

/// <summary>From a knob's last edge to the last byte of its frame, through the hosted service's real threads, in real time.</summary>
internal static class LatencyBenchmark
{
    private const int Detents = 200;
    private const int A = 20;
    private const int B = 21;

    public static void Run(Targets targets)
    {
        var table = new Table(
            "From a detent to the glass on a 100 kHz backpack, in ms", "Display", "A detent", "Median", "99th percentile");
        var level = 0;
        MenuItem[] items = [.. "Volume Brightness Network Bluetooth Equaliser Sleep About Restart".Split(' ').Select(
            label => new ValueItem(label, () => ""))];
        foreach (var model in new[] { DisplayModel.Lcd1602, DisplayModel.Lcd2004 })
        {
            Measure(
                model,
                "changes a number",
                new(new NumberItem<int>("Level", () => level, value => level = value) { Max = 1000 }),
                edits: true);
            Measure(model, "moves or scrolls a list", new(items), edits: false);
        }

        table.Print();

        void Measure(DisplayModel model, string what, Menu menu, bool edits)
        {
            var times = Turn(model, menu, edits).Order().ToList();
            var (size, median, worst) = ($"{model.Columns}x{model.Rows}", times[Detents / 2], times[Detents * 99 / 100]);
            table.Add(size, what, $"{median:0.0}", $"{worst:0.0}");
            targets.Check($"{size}: a detent that {what} shows in under 20 ms", $"{median:0.0} ms", median < 20);
        }
    }

    private static List<double> Turn(DisplayModel model, Menu menu, bool edits)
    {
        // The knob has a board to itself, since an emulated one is for a single thread.
        var (display, knob) = (new EmulatedBoard(new(model), new Pcf8574Bus()), new EmulatedBoard(new(model), new Pcf8574Bus()));
        var lastWrite = 0L;
        display.Chip.Written += _ => lastWrite = Stopwatch.GetTimestamp();
        var builder = Host.CreateEmptyApplicationBuilder(new());
        builder.Services.AddSingleton(new Computer(new RealTimeBoard(display, knob), IsEmbedded: true)).AddCharConsole(options =>
            (options.Display, options.Bus, options.Inputs, options.Menu, options.RepairInterval) =
                (model, new Pcf8574Bus(), [new Knob(A, B)], menu, null));
        using var host = builder.Build();
        host.Start();
        host.Services.GetRequiredService<Panel>().Press(edits ? Key.Enter : Key.Up);
        Thread.Sleep(500);
        var times = Enumerable.Range(0, Detents).Select(detent =>
        {
            var (first, second) = detent / 7 % 2 == 0 ? (A, B) : (B, A);
            Array.ForEach(
                [(first, true), (second, true), (first, false)], ((int Pin, bool Closed) edge) => knob.Ground(edge.Pin, edge.Closed));
            var turned = Stopwatch.GetTimestamp();
            knob.Ground(second, closed: false);
            Thread.Sleep(60);
            return lastWrite > turned ? Stopwatch.GetElapsedTime(turned, lastWrite).TotalMilliseconds : double.PositiveInfinity;
        }).ToList();
        host.StopAsync().Wait();
        return times;
    }
}
