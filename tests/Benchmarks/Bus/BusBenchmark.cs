namespace CharConsole.Benchmarks;

/// <summary>Every workload on every bus. It runs on the emulator's clock, so its figures are the same on any machine.</summary>
internal static class BusBenchmark
{
    public static void Run(Targets targets)
    {
        var results = new Dictionary<(Workload, Rig), Comparison>();
        foreach (var rig in Rig.All)
        {
            var table = new Table(
                $"{rig.Name}, per frame",
                "Workload", "Writes", "ms", "Calls", "Iot writes", "Iot ms", "Iot calls", "Gain", "Optimum ms", "Over", "Over any order");
            foreach (var workload in Workloads.OnTheBus)
            {
                var result = results[(workload, rig)] = Comparison.Of(workload, rig);
                table.Add(
                [
                    workload.Name, .. Cells(result.Ours), .. Cells(result.Iot), $"{result.Gain:F1}x",
                    $"{result.Optimum:F2}", Percent(result.Excess), Percent(result.Ours.Time / result.AnyOrder - 1),
                ]);
            }

            table.Print();
        }

        PrintRepair();

        var ((worstLoad, worstRig), worst) = results.MaxBy(result => result.Value.Excess);
        var (dashboard, ticker) = (results[(Workloads.Dashboard, Rig.Pcf8574)], results[(Workloads.TickerAlone, Rig.Pcf8574)]);
        var tickerWrites = Math.Max(ticker.Ours.Writes, results[(Workloads.TickerAlone, Rig.Gpio)].Ours.Writes);
        targets.Check(
            "Within 5% of the optimum that writes before it shifts",
            $"{Percent(worst.Excess)} ({worstLoad.Name}, {worstRig.Name})",
            worst.Excess <= 0.05);
        targets.Check("At most 2.2 writes a step for a lone LCD ticker", $"{tickerWrites:F2}", tickerWrites <= 2.2);
        targets.Check("Dashboard: 3 times less PCF8574 time than Iot", $"{dashboard.Gain:F1}x", dashboard.Gain >= 3);
        targets.Check("Ticker: 10 times less PCF8574 time than Iot", $"{ticker.Gain:F1}x", ticker.Gain >= 10);
    }

    private static void PrintRepair()
    {
        var table = new Table("Repair, each time", "Bus", "After", "Writes", "ms", "Calls", "Share of the bus");
        foreach (var rig in Rig.All)
        {
            foreach (var workload in new[] { Workloads.Dashboard, Workloads.Gauges })
            {
                var cost = RepairCost.Of(workload, rig);
                table.Add([rig.Name, workload.Name, .. Cells(cost.Each), $"{cost.Share * 100:F2}%"]);
            }
        }

        table.Print();
    }

    private static string[] Cells(Mean mean) => [$"{mean.Writes:F1}", $"{mean.Time:F2}", $"{mean.Calls:F1}"];

    private static string Percent(double fraction) => $"{fraction:0.0%;-0.0%;0.0%}";
}
