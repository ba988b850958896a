using CharConsole.Benchmarks;

var benchmarks = new OrderedDictionary<string, Action<Targets>>
{
    ["bus"] = BusBenchmark.Run,
    ["planner"] = PlannerBenchmark.Run,
    ["latency"] = LatencyBenchmark.Run,
    ["wear"] = WearBenchmark.Run,
    ["scaling"] = ScalingBenchmark.Run,
    ["templates"] = TemplateBenchmark.Run,
    ["footprint"] = FootprintBenchmark.Run,
    ["lcdproc"] = LcdprocBenchmark.Run,
    ["mqtt"] = MqttBenchmark.Run,
};

if (args.FirstOrDefault(name => !benchmarks.ContainsKey(name)) is { } unknown)
{
    Console.Error.WriteLine($"There is no benchmark '{unknown}'. Name any of {string.Join(", ", benchmarks.Keys)}, or none to run all.");
    return 2;
}

var targets = new Targets();
foreach (var name in args.Length > 0 ? args : [.. benchmarks.Keys])
{
    benchmarks[name](targets);
}

targets.Print();
return targets.AllMet ? 0 : 1;
